import { dirname, resolve } from "node:path";
import { displayPath, findUp, isFolder, readJson, realPath } from "./files.ts";

/** How .proto files are compiled. These live under `"protolane"` in package.json. */
export interface CompilerOptions {
  /** Folders that `import` statements are relative to, like protoc's `-I`. By default they are inferred. */
  include?: string[];
  /** The type of 64-bit integer fields. Defaults to `"bigint"`. */
  int64?: "bigint" | "string";
  /** Where declarations go: beside each .proto file (`true`, the default), into a folder, or nowhere (`false`). */
  dts?: boolean | string;
  /** Whether an import that is not found is an error even if it supplies no type. Defaults to `false`. */
  strictImports?: boolean;
}

/** The options of one project, checked, and with absolute paths. */
export interface Project extends CompilerOptions {
  /** The folder of the nearest package.json. */
  root: string;
  include: string[];
  int64: "bigint" | "string";
}

const rules: Record<string, [expected: string, accepts: (value: unknown) => boolean]> = {
  include: [
    'a list of folders, such as ["proto"]',
    (value) => Array.isArray(value) && value.every((folder) => typeof folder === "string"),
  ],
  int64: ['"bigint" or "string"', (value) => value === "bigint" || value === "string"],
  dts: ["true, false or a folder", (value) => typeof value === "boolean" || (typeof value === "string" && !!value)],
  strictImports: ["true or false", (value) => typeof value === "boolean"],
};

/** Reads the options of the project that `folder` is in. Paths in `overrides` are relative to `folder`. */
export function loadProject(folder: string, overrides: CompilerOptions = {}): Project {
  const manifest = findUp(resolve(folder), "package.json");
  const root = realPath(manifest ? dirname(manifest) : resolve(folder));
  const stored = manifest ? check(readJson(manifest).protolane ?? {}, root, `in ${displayPath(manifest)}`) : {};
  return { root, include: [], int64: "bigint", ...stored, ...check(overrides, realPath(folder), "given to protolane") };
}

function check(options: unknown, base: string, where: string): CompilerOptions {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new Error(`The options ${where} must be an object, such as { "include": ["proto"] }.`);
  }
  const given = Object.entries(options).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(rules, name)) {
      throw new Error(
        `Unknown option "${name}" ${where}. The options are include, int64, dts and strictImports, and in the plugin's argument also proxy, prefix, rest, inspector and optimize.`,
      );
    }
    const [expected, accepts] = rules[name];
    if (!accepts(value)) {
      throw new Error(`The option "${name}" ${where} must be ${expected}, not ${JSON.stringify(value)}.`);
    }
  }
  const checked: CompilerOptions = Object.fromEntries(given);
  if (typeof checked.dts === "string") checked.dts = resolve(base, checked.dts);
  checked.include &&= checked.include.map((entry) => {
    // A project that is shared with Windows may spell its folders with backslashes.
    const folder = resolve(base, entry.replaceAll("\\", "/"));
    if (isFolder(folder)) return realPath(folder);
    throw new Error(`The option "include" ${where} names "${entry}", but there is no folder ${folder}.`);
  });
  return checked;
}
