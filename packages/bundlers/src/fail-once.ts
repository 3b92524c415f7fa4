import { findAppImports, gatherSchemas, listHome, MissingImportsError, mergeErrors } from "../../compiler/src/index.ts";
import type { Session } from "./session.ts";

/** Takes what a file's `load` has thrown. It throws too, or gives the code that is to stand in for the module. */
export type FailOnce = (error: unknown, standIn?: string) => Promise<string>;

/** A bundler that goes on after an error would miss each name in a module whose exports it can read. */
export const anyExports = "module.exports = Object();";

/** In one build, the first module that lacks an import fails for the whole app, so that one message has them all. */
export function createFailOnce(session: Session): FailOnce {
  let isFailing = false;
  return async (error, standIn = "export {};") => {
    if (!(error instanceof MissingImportsError)) throw error;
    if (isFailing) return standIn;
    isFailing = true;
    const { compiler } = session;
    const imports = findAppImports(listHome(compiler.project).files, compiler, session.declarations().layout);
    const paths = imports.map(({ path }) => path);
    const { failures } = await gatherSchemas(compiler, paths);
    throw mergeErrors([error, ...failures.map((failure) => failure.error)]).at(-1);
  };
}
