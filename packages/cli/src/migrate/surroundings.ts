import { dirname, join } from "node:path";
import {
  ancestors,
  type Compiler,
  createCompiler,
  ignoredFolders,
  isInside,
  isProto,
  loadProject,
  memoize,
  type Project,
  readTypeScriptSetup,
  repositoryOf,
  type TypeScriptSetup,
  walk,
} from "../../../compiler/src/index.ts";

/** What a script's imports depend on. In a monorepo, each project has its own. */
export interface Surroundings {
  project: Project;
  compiler: Compiler;
  typeScript: TypeScriptSetup;
  /** The .proto files and the generated files that it may mean, with those that git ignores. */
  files(): string[];
  isIgnored(path: string): boolean;
}

export function createSurroundings(): (script: string) => Surroundings {
  const filesIn = memoize((folder) => walk(folder).filter((path) => isProto(path) || /_pb\.[\w.]+$/.test(path)));
  const ignoredIn = memoize((folder) => [...ignoredFolders(folder)]);
  const compilerAt = memoize((root) => createCompiler(loadProject(root)));

  const at = memoize((folder): Surroundings => {
    const compiler = compilerAt(loadProject(folder).root);
    const { root, include } = compiler.project;
    const top = repositoryOf(root);
    // With no repository to draw the line, a folder above the project may be a whole disk.
    const near = top
      ? [top]
      : [root, ...ancestors(root).flatMap((above) => [join(above, "proto"), join(above, "protos")])];
    return {
      project: compiler.project,
      compiler,
      typeScript: readTypeScriptSetup(folder),
      files: () => [...new Set([...include, ...near].flatMap(filesIn))],
      isIgnored: (path) => ignoredIn(top ?? root).some((ignored) => isInside(ignored, path)),
    };
  });
  return (script) => at(dirname(script));
}
