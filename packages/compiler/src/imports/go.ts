import { readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { isFile } from "../files.ts";
import { decodeText } from "../source/decode-text.ts";

export interface GoModule {
  /** Such as `github.com/acme/kiln/v2`. */
  path: string;
  folder: string;
  /** The paths of the modules that it depends on. */
  requires: string[];
}

/** The Go module of a folder, and those on disk that its go.mod and its go.work point to. */
export function readGoModules(folder: string): GoModule[] {
  const own = directivesOf(join(folder, "go.mod"));
  const others = [...own, ...directivesOf(join(folder, "go.work"))].flatMap(([verb, ...words]): GoModule[] => {
    const target = words.at(-1) ?? "";
    if (verb === "use") return moduleAt(resolve(folder, target));
    const isOnDisk = verb === "replace" && /^\.\.?(?:[\\/]|$)/.test(target);
    return isOnDisk ? [{ path: words[0], folder: resolve(folder, target), requires: [] }] : [];
  });
  return [...moduleAt(folder, own), ...others];
}

/** A module's path without its major version, which imports of .proto files often leave out. */
export function withoutVersion(path: string): string {
  return path.replace(/[/.]v\d+$/, "");
}

function moduleAt(folder: string, directives = directivesOf(join(folder, "go.mod"))): GoModule[] {
  const named = (wanted: string): string[] => directives.flatMap(([verb, path]) => (verb === wanted && path) || []);
  return named("module").map((path) => ({ path, folder, requires: named("require") }));
}

/** Each directive as its words. Those in a block, as in `require ( … )`, get the block's verb. */
function directivesOf(file: string): string[][] {
  let block: string[] = [];
  const lines = isFile(file) ? decodeText(readFileSync(file)).text.split("\n") : [];
  return lines.flatMap((line) => {
    const words = line.replace(/\/\/.*/, "").match(/[()]|[^\s()"`]+/g) ?? [];
    if (words.at(-1) === "(") block = words.slice(0, 1);
    else if (words[0] === ")") block = [];
    else if (words.length > 0) return [[...block, ...words]];
    return [];
  });
}
