import { readFileSync } from "node:fs";
import { extname, resolve } from "node:path";
import type { BuildOptions, Loader, Metafile, OnLoadArgs, OnLoadResult } from "esbuild";
import { memoize } from "../../../compiler/src/index.ts";
import { mayExport } from "../../../optimizer/src/index.ts";
import { isFederated } from "../federation.ts";
import { type Survey, type SurveyedModule, toId } from "../surveyed.ts";
import type { SharedHooks } from "./shared-hooks.ts";
import type { Trial } from "./trial.ts";

/** How a module is read: as the plugin that has loaded it says, or else by its extension. */
export function loaderOf({ path }: OnLoadArgs, result: OnLoadResult | undefined, options: BuildOptions): Loader {
  const given = result ? (result.loader ?? "js") : "default";
  if (given !== "default") return given;
  const extension = extname(path);
  return options.loader?.[extension] ?? ((/^\.[cm]?([jt]sx?)$/.exec(extension)?.[1] ?? "file") as Loader);
}

export function surveyTrial(trial: Trial, loaded: SharedHooks["loaded"], options: BuildOptions): Survey {
  const { inputs, outputs } = trial.metafile;
  const { absWorkingDir = process.cwd(), plugins = [] } = options;
  const entries = new Set(Object.values(outputs).map(({ entryPoint }) => entryPoint));
  /** The metafile has a file by its relative path, and any other module by its name. */
  const loadOf = (key: string) => loaded.get(key) ?? loaded.get(resolve(absWorkingDir, key));
  const idOf = memoize((key) => {
    const args = loadOf(key)?.args;
    return args?.namespace === "file" ? toId(args.path) + (args.suffix ?? "") : `\0${key}?`;
  });
  let hasUnread = false;

  // Bun lists no module that it has found to be of no use.
  const listed = new Set(Object.keys(inputs).map((key) => idOf(key)));
  const imported = Object.values(inputs).flatMap(({ imports }) => imports.filter(({ external }) => !external));
  const unlisted = imported.filter(({ path }) => !listed.has(idOf(path)));
  const all: Metafile["inputs"] = {
    ...Object.fromEntries(unlisted.map(({ path }) => [path, { bytes: 0, imports: [] }])),
    ...inputs,
  };

  const modules = Object.entries(all).map(([key, input]): SurveyedModule => {
    const load = loadOf(key);
    const loader = load ? loaderOf(load.args, load.result, options) : "empty";
    const isScript = !!load && /^[jt]sx?$/.test(loader);
    if (!load && input.bytes > 0 && !input.with) hasUnread = true;
    let text: string | undefined;
    const code = (): string =>
      (text ??= isScript ? Buffer.from(load.result?.contents ?? readFileSync(load.args.path)).toString() : "");
    const imports = input.imports
      // An import that TypeScript has dropped is listed as external too.
      .filter(({ path, external }) => !external || trial.output.includes(JSON.stringify(path)))
      .map(({ path, original = path, external = false }) => ({
        specifier: original,
        id: external ? path : idOf(path),
        external,
      }));
    const isEntry = trial.showsExports && entries.has(key) && mayExport(code());
    const canEdit = isScript && load.args.namespace === "file";
    return { id: idOf(key), isEntry, imports, code, canEdit, hasTypes: /^tsx?$/.test(loader) };
  });

  const isOpen = !trial.isForBrowser || hasUnread || isFederated(plugins) || modules.some(({ isEntry }) => isEntry);
  return { modules, mayBeClosed: !isOpen };
}
