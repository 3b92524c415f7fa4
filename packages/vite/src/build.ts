import type { Plugin } from "vite";
import { isCompilerInput, isConfigFile, protoId, protoPathOf } from "./ids.ts";
import { loadModule } from "./load-module.ts";
import type { SessionOf } from "./session.ts";

/** Compiles .proto files in `vite build`. It does so in `load`, because a bundler refuses a file that is not UTF-8. */
export function build(sessionOf: SessionOf): Plugin {
  return {
    name: "protolane:build",
    apply: "build",
    enforce: "pre",

    load: {
      filter: { id: protoId },
      handler(id) {
        const path = protoPathOf(id);
        if (!path) return;
        const session = sessionOf(this.environment.config);
        const { files, missing } = session.compiler.inputsOf(path);
        for (const file of [...files, ...missing]) this.addWatchFile(file);
        return loadModule(session, path);
      },
    },

    watchChange(path) {
      if (isCompilerInput(path)) sessionOf(this.environment.config).refresh(isConfigFile(path));
    },
  };
}
