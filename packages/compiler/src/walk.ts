import { type Dirent, readdirSync } from "node:fs";
import { join } from "node:path";
import { isFile, readJson } from "./files.ts";
import { ignoredFolders } from "./git.ts";

export interface Tree {
  files: string[];
  /** Folders that were left out because they are protolane projects of their own, with their own options. */
  projects: string[];
}

/** Lists a project's files, without node_modules, hidden folders and folders that git ignores. */
export function walkProject(root: string): Tree {
  const ignored = ignoredFolders(root);
  const tree: Tree = { files: [], projects: [] };
  tree.files = walk(root, (folder) => {
    if (ignored.has(folder)) return false;
    if (!usesProtolane(folder)) return true;
    tree.projects.push(folder);
    return false;
  });
  return tree;
}

/** Lists the files below a folder, without node_modules and hidden folders. Links to folders are not followed. */
export function walk(folder: string, enters: (folder: string) => boolean = () => true): string[] {
  return entriesOf(folder).flatMap((entry) => {
    const path = join(folder, entry.name);
    if (!entry.isDirectory()) return entry.isFile() || isFile(path) ? [path] : [];
    return entry.name !== "node_modules" && !entry.name.startsWith(".") && enters(path) ? walk(path, enters) : [];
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

function usesProtolane(folder: string): boolean {
  const path = join(folder, "package.json");
  if (!isFile(path)) return false;
  const manifest = readJson(path);
  return [manifest, manifest.dependencies, manifest.devDependencies].some((group) => "protolane" in Object(group));
}
