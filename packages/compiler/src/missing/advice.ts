import { relative } from "node:path";
import { isFolder, relativePath } from "../files.ts";
import type { BufDependency } from "../imports/buf.ts";
import { withoutVersion } from "../imports/go.ts";
import { sharedWords } from "./blame.ts";
import type { MissingImport } from "./leave-out.ts";
import type { Nearby } from "./nearest.ts";
import { isVendorModule, vendorOf } from "./vendors.ts";

const include = '"protolane": { "include": [...] } in package.json';

/** The one fix that fits a missing import. Imports with the same fix get the same words. */
export function advise(missing: MissingImport, nearby: Nearby): string {
  const root = nearby.rootFor(missing);
  if (root) return `Add ${JSON.stringify(relativePath(missing.search.projectRoot, root) || ".")} to ${include}.`;
  const respelling = nearby.respelling(missing);
  if (respelling) return didYouMean(respelling);
  const known = fromGo(missing) ?? fromNamedModule(missing);
  if (known) return known;
  const supplier = nearby.supplier(missing);
  if (supplier) return didYouMean(supplier);
  return fromAnyModule(missing) ?? `Check its spelling, or add the folder that it starts from to ${include}.`;
}

function didYouMean(name: string): string {
  return `Did you mean ${JSON.stringify(name)}?`;
}

function fromGo({ name, search }: MissingImport): string | undefined {
  for (const { folder, requires } of search.goModules()) {
    if (!requires.some((path) => [path, withoutVersion(path)].some((start) => name.startsWith(`${start}/`)))) continue;
    const command = ["go", ...(relative(".", folder) ? ["-C", shellWord(fromHere(folder))] : []), "mod vendor"].join(
      " ",
    );
    const caveat = isFolder(`${folder}/vendor`) ? " It copies only the packages that the Go code imports." : "";
    return `Run \`${command}\`, which copies the modules of go.mod into vendor/.${caveat}`;
  }
  return undefined;
}

/** For an import that is a well-known vendor's, or that shares a word with one of the workspace's modules. */
function fromNamedModule({ name, search, types }: MissingImport): string | undefined {
  const vendor = vendorOf(name);
  const deps = search.bufDeps();
  if (vendor) {
    const pinned = deps.find((dep) => dep.commit && dep.name === vendor.module);
    if (vendor.npmPackage) return `Run \`npm install ${vendor.npmPackage}\`.`;
    return fromModule(pinned ?? { name: vendor.module, folder: "" });
  }
  const words = [name, ...types.map((type) => type.name)].join(" ");
  const fit = (dep: BufDependency): number => sharedWords(dep.name.slice(dep.name.indexOf("/")), words);
  const best = Math.max(...deps.map(fit));
  const fitting = deps.filter((dep) => best > 0 && fit(dep) === best);
  return new Set(fitting.map((dep) => dep.name)).size === 1 ? fromModule(fitting[0]) : undefined;
}

function fromAnyModule({ search }: MissingImport): string | undefined {
  const deps = search.bufDeps().filter(({ name }) => !isVendorModule(name));
  if (deps.length === 0) return undefined;
  const [{ folder, commit }] = deps;
  const command = `buf ${commit ? "build" : "dep update"} ${shellWord(fromHere(folder))}`;
  return `Check its spelling. If it is in one of buf.yaml's deps, run \`${command}\`, which puts them in buf's cache.`;
}

function fromModule({ name, folder, commit }: BufDependency): string {
  if (commit) return `Run \`buf build ${shellWord(fromHere(folder))}\`, which puts ${shellWord(name)} in buf's cache.`;
  return `Run \`buf export ${shellWord(name)} --output third_party\`, and add "third_party" to ${include}.`;
}

/** A folder as a command's argument. The dot keeps it from being taken for a flag or a module. */
function fromHere(folder: string): string {
  const path = relativePath(".", folder);
  return /^\.\.(?:\/|$)/.test(path) ? path : path ? `./${path}` : ".";
}

/** People paste the command, so text from a file must stay one word of it. */
function shellWord(text: string): string {
  return /^[\w./:@-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
