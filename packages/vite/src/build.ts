import type { Environment, Plugin } from "vite";
import { findAppImports, gatherSchemas, listHome, MissingImportsError, mergeErrors } from "../../compiler/src/index.ts";
import { isCompilerInput, isConfigFile, protoId, protoPathOf } from "./ids.ts";
import { loadModule } from "./load-module.ts";
import type { Session, SessionOf } from "./session.ts";

/** Compiles .proto files in `vite build`. It does so in `load`, because a bundler refuses a file that is not UTF-8. */
export function build(sessionOf: SessionOf, optimized: boolean): Plugin {
  /** The environments whose build is already failing for missing imports. */
  const failing = new WeakSet<Environment>();

  /** The first module that lacks an import fails for the whole app, so that the message comes once and has them all. */
  async function failOnce(error: unknown, session: Session, environment: Environment): Promise<string> {
    if (!(error instanceof MissingImportsError)) throw error;
    if (failing.has(environment)) return "export {};";
    failing.add(environment);
    const imports = findAppImports(
      listHome(session.compiler.project).files,
      session.compiler,
      session.declarations().layout,
    );
    const { failures } = await gatherSchemas(
      session.compiler,
      imports.map(({ path }) => path),
    );
    throw mergeErrors([error, ...failures.map((failure) => failure.error)]).at(-1);
  }

  return {
    name: "protolane:build",
    apply: "build",
    enforce: "pre",

    buildStart() {
      failing.delete(this.environment);
    },

    load: {
      filter: { id: protoId },
      handler(id) {
        const path = protoPathOf(id);
        if (!path) return;
        const session = sessionOf(this.environment.config);
        const { files, missing } = session.compiler.inputsOf(path);
        for (const file of [...files, ...missing]) this.addWatchFile(file);
        return loadModule(session.load(path, optimized).catch((error) => failOnce(error, session, this.environment)));
      },
    },

    buildEnd(error) {
      if (!error) sessionOf(this.environment.config).announce();
    },

    watchChange(path) {
      if (isCompilerInput(path)) sessionOf(this.environment.config).refresh(isConfigFile(path));
    },
  };
}
