import { readFileSync, realpathSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, sep } from "node:path";

/** A folder and all those above it, nearest first. */
export function ancestors(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder ? [folder] : [folder, ...ancestors(parent)];
}

export function findUp(folder: string, name: string): string | undefined {
  return ancestors(folder)
    .map((above) => join(above, name))
    .find(isFile);
}

function stat(path: string): ReturnType<typeof statSync> {
  try {
    return statSync(path, { throwIfNoEntry: false });
  } catch {
    // A folder that we may not enter, or a file where a folder should be.
    return undefined;
  }
}

export function isFile(path: string): boolean {
  return stat(path)?.isFile() ?? false;
}

export function isFolder(path: string): boolean {
  return stat(path)?.isDirectory() ?? false;
}

/** The one name of a file, whatever symlinks or letter case led to it. A missing file keeps the name given. */
export function realPath(path: string): string {
  try {
    return realpathSync.native(path);
  } catch {
    return path;
  }
}

export function isInside(folder: string, path: string): boolean {
  const route = relative(folder, path);
  return route !== ".." && !route.startsWith(`..${sep}`) && !isAbsolute(route);
}

/** A relative path with forward slashes, on Windows too. */
export function relativePath(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, "/");
}

/** The folder from which an import of this name is the file at `path`, if the path ends that way. */
export function importRootOf(path: string, name: string): string | undefined {
  const ending = `/${name}`.replaceAll("/", sep);
  return path.endsWith(ending) ? path.slice(0, -ending.length) || sep : undefined;
}

/** A relative path that cannot lead out of the folder it is joined to: each step up becomes `_`. */
export function containedPath(folder: string, path: string): string {
  return relativePath(folder, path).replace(/(?<=^|\/)\.\.(?=\/)|:/g, "_");
}

/** How the module at `importer` imports the one at `path`. */
export function relativeSpecifier(importer: string, path: string): string {
  const route = relativePath(dirname(importer), path);
  return route.startsWith("../") || isAbsolute(route) ? route : `./${route}`;
}

/** A path as a message shows it: short where that is possible, and a link in most terminals. */
export function displayPath(path: string): string {
  return isInside(process.cwd(), path) ? relative(process.cwd(), path) || "." : path;
}

export function readJson(path: string): Record<string, unknown> {
  try {
    return JSON.parse(readFileSync(path, "utf8").replace(/^\uFEFF/, ""));
  } catch (error) {
    throw new Error(`Cannot read ${displayPath(path)}: ${(error as Error).message}`);
  }
}

export function isProto(path: string): boolean {
  return /\.proto$/i.test(path);
}
