import { type Dirent, readdirSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { isDeclaration } from "./declarations/layout.ts";
import { isFile, isInside, isProto, readJson } from "./files.ts";
import { ignoredFolders } from "./git.ts";
import { homeOf } from "./home.ts";
import { readBufWorkspace } from "./imports/buf.ts";
import { installedAs } from "./imports/packages.ts";
import type { Project } from "./options.ts";

export interface Tree {
  files: string[];
  /** Folders that were left out because they are protolane projects of their own, with their own options. */
  projects: string[];
}

/** The files of a project, and the .proto files of its `include` folders, without those that git or buf.yaml leave out. */
export function listProject({ root, include }: Pick<Project, "root" | "include">): Tree {
  const ignored = ignoredFolders(root);
  const projects: string[] = [];
  const own = walk(root, (folder) => {
    if (ignored.has(folder)) return false;
    if (!usesProtolane(folder)) return true;
    projects.push(folder);
    return false;
  });
  const included = include.filter((folder) => !installedAs(folder)).flatMap((folder) => walk(folder));
  const files = new Set([...own, ...included.filter((file) => isProto(file) || isDeclaration(file))]);
  const excludes = own.flatMap((file) =>
    basename(file) === "buf.yaml" ? readBufWorkspace(dirname(file)).excludes : [],
  );
  return {
    files: [...files].filter((file) => !isProto(file) || !excludes.some((folder) => isInside(folder, file))),
    projects,
  };
}

/** The same, for writing declarations: without the .proto files and the declarations of any other repository. */
export function listHome(project: Project): Tree {
  const home = homeOf(project);
  const { files, projects } = listProject({ root: project.root, include: home.include });
  return { files: files.filter((file) => !(isProto(file) || isDeclaration(file)) || home.has(file)), projects };
}

/** Lists the files below a folder, without node_modules, and by default hidden folders. Links to folders are not followed. */
export function walk(folder: string, enters: (folder: string) => boolean = () => true, hidden = false): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) return entry.isFile() || isFile(path) ? [path] : [];
    const isLeftOut = entry.name === "node_modules" || (!hidden && entry.name.startsWith("."));
    return !isLeftOut && enters(path) ? walk(path, enters, hidden) : [];
  });
}

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true });
  } catch {
    // It is gone, or is not ours to read, such as a database's volume.
    return [];
  }
}

export function usesProtolane(folder: string): boolean {
  const path = join(folder, "package.json");
  if (!isFile(path)) return false;
  const manifest = readJson(path);
  return [manifest, manifest.dependencies, manifest.devDependencies].some((group) => "protolane" in Object(group));
}
