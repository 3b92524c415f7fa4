import { join } from "node:path";
import { importRootOf, realPath } from "../files.ts";
import { memoize } from "../memoize.ts";
import type { Project } from "../options.ts";
import { listProject } from "../walk.ts";
import { createSearches } from "./search.ts";
import { sharedAs } from "./shared-files.ts";

/** The name under which .proto files import one of Google's. An app may use it too, where nothing else resolves it. */
export const googleImport = /^google(?:\/\w+)+\.proto$/;

/** The file that a .proto file at the top of the project would get for this import. */
export function findAsImport(project: Project, name: string): string | undefined {
  return createSearches(project)(join(project.root, "package.json"), []).find(name)?.path;
}

/** The file that an app means by such a name: the project's own copy, else the one that its .proto files would get. */
export type FindGoogleFile = (name: string) => string | undefined;

/** What it reads from disk, it reads once. */
export function createGoogleFinder(project: Project): FindGoogleFile {
  let files: string[] | undefined;
  return memoize((name) => {
    if (!googleImport.test(name)) return undefined;
    const found = findAsImport(project, name);
    if (found && !sharedAs(found)) return found;
    files ??= listProject(project).files;
    const own = files.find((path) => importRootOf(path, name));
    return own ? realPath(own) : found;
  });
}
