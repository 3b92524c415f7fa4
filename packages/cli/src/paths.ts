import { join, resolve } from "node:path";
import { isFile, isFolder, isProto, nodeModulesFolders, walk } from "../../compiler/src/index.ts";
import { UsageError } from "./command.ts";

/** The files that an argument names: a .proto file, or all in a folder. It may start with an installed package's name. */
export function expandPath(input: string): string[] {
  const places = [resolve(input), ...nodeModulesFolders(process.cwd()).map((store) => join(store, input))];
  const path = places.find((place) => isFolder(place) || isFile(place));
  if (!path) throw new UsageError(`There is no file or folder "${input}".`);
  if (isFile(path) && !isProto(path)) throw new UsageError(`"${input}" is not a .proto file.`);
  return isFile(path) ? [path] : walk(path);
}
