import { cpSync } from "node:fs";
import { join } from "node:path";
import { createProject, repository } from "../../../testing/project.ts";

/** A project with the files of a folder beside this one, the client's test schema, and `packages`. */
export function projectFrom(folder, packages) {
  const project = createProject({ "package.json": { type: "module" } }).install(packages);
  cpSync(new URL(folder, import.meta.url), project.root, { recursive: true });
  cpSync(join(repository, "packages/client/test/shelf.proto"), project.path("shelf.proto"));
  return project;
}
