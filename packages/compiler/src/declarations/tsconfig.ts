import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import type { TsConfigResult } from "get-tsconfig";
import { findUp, isFile, isFolder, readJson, realPath, relativePath } from "../files.ts";

/** What a project's TypeScript settings mean for its declarations. */
export interface TypeScriptSetup {
  /** Whether `x.proto` needs `x.d.proto.ts`. Otherwise it gets `x.proto.d.ts`, which needs no setting. */
  arbitraryExtensions: boolean;
  /** Whether no declaration is found until `allowArbitraryExtensions` is set. */
  lacksFlag: boolean;
  /** Whether protolane is its content mapper, so that it needs no declaration files. */
  mapped: boolean;
  /** The files that a specifier may mean under `paths`. */
  matchPaths(specifier: string): string[];
  /** The shortest specifier by which `paths` leads to a file, if there is one. */
  aliasOf(path: string): string | undefined;
}

// Loaded on demand, so that the command and the import hook start without it.
const getTsconfig = (): typeof import("get-tsconfig") => createRequire(import.meta.url)("get-tsconfig");

export function readTypeScriptSetup(root: string): TypeScriptSetup {
  const nearest = findUp(root, "tsconfig.json") ?? findUp(root, "jsconfig.json");
  const configs = nearest ? readConfigs(nearest, new Set()) : [];
  const options = configs.map(({ config }) => config.compilerOptions ?? {});
  const isNode = options.map((set) => /^node(1[6-9]|2\d|next)$/i.test(set.moduleResolution ?? set.module ?? ""));
  const hasFlag = options.map((set) => set.allowArbitraryExtensions === true);
  const all = (flags: boolean[]): boolean => flags.length > 0 && flags.every(Boolean);
  const matchers = configs.flatMap((config) => getTsconfig().createPathsMatcher(config) ?? []);
  const matchPaths = (specifier: string): string[] => matchers.flatMap((match) => match(specifier));
  const prefixes = options.flatMap(({ paths = {} }) =>
    Object.keys(paths).flatMap((key) => /^(.+\/)\*$/.exec(key)?.[1] ?? []),
  );

  const lacksFlag = all(isNode) && isEsm(root) && !hasFlag.includes(true);

  return {
    lacksFlag,
    arbitraryExtensions:
      all(hasFlag) ||
      hasFlag.some((flag, index) => flag && isNode[index]) ||
      // Neither name resolves here, but for this one tsc says which setting is missing.
      lacksFlag,
    mapped: configs.some(({ config }) => {
      const { contentMappers } = config as { contentMappers?: { package?: string }[] };
      return contentMappers?.some((mapper) => mapper.package === "protolane");
    }),
    matchPaths,
    aliasOf: (path) =>
      prefixes
        .flatMap((prefix) => matchPaths(`${prefix}file`).map((file) => prefix + relativePath(dirname(file), path)))
        .filter((alias) => !alias.includes("/../") && realPath(matchPaths(alias).find(isFile) ?? "") === path)
        .sort((a, b) => a.length - b.length)[0],
  };
}

/** A config and those that it references. One that only lists references, as in Vite's templates, is left out. */
function readConfigs(path: string, seen: Set<string>): TsConfigResult[] {
  if (seen.has(path)) return [];
  seen.add(path);
  let config: TsConfigResult["config"];
  try {
    config = getTsconfig().parseTsconfig(path);
  } catch {
    // tsc reports this. Often it extends a file that a framework has yet to generate.
    return [];
  }
  const referenced = (config.references ?? []).flatMap((reference) => {
    const target = resolve(dirname(path), reference.path);
    return readConfigs(isFolder(target) ? join(target, "tsconfig.json") : target, seen);
  });
  return config.files?.length === 0 && !config.include?.length ? referenced : [{ path, config }, ...referenced];
}

function isEsm(root: string): boolean {
  const manifest = join(root, "package.json");
  return isFile(manifest) && readJson(manifest).type === "module";
}
