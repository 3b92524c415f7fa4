import { join, normalize, sep } from "node:path";
import { ancestors, isFile, isFolder, readJson, realPath } from "../files.ts";
import { sharedAs } from "./shared-files.ts";

/** Where in a package its .proto files are kept. */
const protoFolders = ["proto", "protos", "."];

/** The import roots of the packages that the package.json files at and above a folder depend on. */
export function packageRoots(folder: string): string[] {
  const manifests = ancestors(folder).map((above) => join(above, "package.json"));
  const names = new Set([...manifests.filter(isFile).flatMap(dependenciesOf), "google-proto-files"]);
  const stores = nodeModulesFolders(folder);
  return [...names].flatMap((name) => {
    const installed = findPackage(stores, name);
    return installed ? rootsWithin(installed).filter(isFolder) : [];
  });
}

/** The real folder of a package, in the first of these node_modules folders that has it. */
export function findPackage(stores: string[], name: string): string | undefined {
  const folder = stores.map((store) => join(store, name)).find(isFolder);
  return folder && realPath(folder);
}

export function rootsWithin(packageFolder: string): string[] {
  return protoFolders.map((name) => join(packageFolder, name));
}

/** The roots for an import that starts with a package's name, such as "@acme/api/user.proto". */
export function nodeModulesFolders(folder: string): string[] {
  return ancestors(folder)
    .map((above) => join(above, "node_modules"))
    .filter(isFolder);
}

/** Splits the path of a file that is not the user's: one in node_modules, or a shared one. Gives nothing for any other. */
export function installedAs(path: string): { packageFolder: string; specifier: string } | undefined {
  const shared = sharedAs(normalize(path));
  if (shared) return shared;
  const parts = normalize(path).split(sep);
  const start = parts.lastIndexOf("node_modules") + 1;
  if (start === 0) return undefined;
  const end = start + (parts[start]?.startsWith("@") ? 2 : 1);
  return { packageFolder: parts.slice(0, end).join(sep), specifier: parts.slice(start).join("/") };
}

function dependenciesOf(manifest: string): string[] {
  const { dependencies, devDependencies, peerDependencies, optionalDependencies } = readJson(manifest);
  return [dependencies, devDependencies, peerDependencies, optionalDependencies].flatMap((group) =>
    Object.keys(group ?? {}),
  );
}
