import { createProject, proto3 } from "../../../testing/project.ts";
import { relativePath } from "../src/files.ts";
import { createCompiler, loadProject } from "../src/index.ts";

export const compilerOf = (project, options = {}, root = ".") =>
  createCompiler(loadProject(project.path(root), options));

/** A file that needs the type `Thing` from this import, or another that is given. */
export const needing = (name, type = "Thing") => proto3(`import "${name}"; message User { ${type} thing = 1; }`);
export const thing = proto3("message Thing {}");

/** The entry's name, and where each of its imports was found. */
export async function resolve(project, entry, options = {}, root = ".") {
  const { desc, imports } = await compilerOf(project, options, root).compile(project.path(entry));
  return [desc.proto.name, ...imports.map(({ path }) => relativePath(project.root, path))];
}

/** The error's message for `api/a.proto`. */
export const failure = (files, options = {}) =>
  resolve(createProject(files), "api/a.proto", options).then(
    () => "It compiles.",
    (error) => error.message,
  );
