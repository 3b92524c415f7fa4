import { findAppImports, gatherSchemas, listHome, MissingImportsError, mergeErrors } from "../../compiler/src/index.ts";
import type { Session } from "./session.ts";

/** Takes what a file's `load` has thrown. It throws too, or gives code that stands in for the module. */
export type FailOnce = (error: unknown) => Promise<string>;

/** In one build, the first module that lacks an import fails for the whole app, so that one message has them all. */
export function createFailOnce(session: Session): FailOnce {
  let isFailing = false;
  return async (error) => {
    if (!(error instanceof MissingImportsError)) throw error;
    if (isFailing) return "export {};";
    isFailing = true;
    const { compiler } = session;
    const imports = findAppImports(listHome(compiler.project).files, compiler, session.declarations().layout);
    const paths = imports.map(({ path }) => path);
    const { failures } = await gatherSchemas(compiler, paths);
    throw mergeErrors([error, ...failures.map((failure) => failure.error)]).at(-1);
  };
}
