import type { Environment, Plugin } from "vite";
import {
  createFailOnce,
  type FailOnce,
  isCompilerInput,
  isConfigFile,
  loadModule,
  protoId,
  protoPathOf,
} from "../../bundlers/src/index.ts";
import type { SessionOf } from "./session.ts";

/** Compiles .proto files in `vite build`. It does so in `load`, because a bundler refuses a file that is not UTF-8. */
export function build(sessionOf: SessionOf, optimized: boolean): Plugin {
  const failures = new WeakMap<Environment, FailOnce>();

  return {
    name: "protolane:build",
    apply: "build",
    enforce: "pre",

    buildStart() {
      failures.set(this.environment, createFailOnce(sessionOf(this.environment.config)));
    },

    load: {
      filter: { id: protoId },
      handler(id) {
        const path = protoPathOf(id);
        if (!path) return;
        const session = sessionOf(this.environment.config);
        const { files, missing } = session.compiler.inputsOf(path);
        for (const file of [...files, ...missing]) this.addWatchFile(file);
        return loadModule(session.load(path, { optimized }).catch(failures.get(this.environment)));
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
