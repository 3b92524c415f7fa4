import { join } from "node:path";
import { importRootOf, realPath } from "../files.ts";
import type { Project } from "../options.ts";
import { listProject } from "../walk.ts";
import { createSearches } from "./search.ts";
import { sharedAs } from "./shared-files.ts";

/** The name under which .proto files import one of Google's. An app may use it too, where nothing else resolves it. */
export const googleImport = /^google(?:\/\w+)+\.proto$/;

/** The file that an app means by such a name: the project's own copy, else the one that its .proto files would get. */
export function findGoogleFile(project: Project, name: string): string | undefined {
  if (!googleImport.test(name)) return undefined;
  const found = createSearches(project)(join(project.root, "package.json"), []).find(name)?.path;
  if (found && !sharedAs(found)) return found;
  const own = listProject(project).files.find((path) => importRootOf(path, name));
  return own ? realPath(own) : found;
}
