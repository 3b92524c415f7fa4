import { dirname } from "node:path";
import { isInside } from "./files.ts";
import { repositoryOf } from "./git.ts";
import { memoize } from "./memoize.ts";
import type { Project } from "./options.ts";

/** Where protolane may write unasked: in the project's own repository, and not in one beside it or within it. */
export interface Home {
  /** The `include` folders that lie there. The others are only places to look for imports. */
  include: string[];
  has(path: string): boolean;
}

export function homeOf(project: Project): Home {
  const repositoryAt = memoize(repositoryOf);
  const top = repositoryAt(project.root);
  // With no repository to draw the line, a folder above the project may hold anyone's work.
  const include = project.include.filter(
    (folder) => repositoryAt(folder) === top && (top || !isInside(folder, project.root)),
  );
  const folders = top ? [top] : [project.root, ...include];
  return {
    include,
    has: (path) => repositoryAt(dirname(path)) === top && folders.some((folder) => isInside(folder, path)),
  };
}
