import type { Environment, Plugin, ResolvedConfig } from "vite";
import { isCompilerInput, loadModule, protoId, protoPathOf } from "../../bundlers/src/index.ts";
import { isDeclaration } from "../../compiler/src/index.ts";
import { createDevLoop, type DevLoop } from "./dev-loop.ts";
import type { SessionOf } from "./session.ts";

/** Compiles .proto files in the dev server and in Vitest. It does so in `transform`, so Vite enforces `server.fs`. */
export function serve(sessionOf: SessionOf): Plugin {
  /** One plugin may be in several servers at once, as in Nuxt. */
  const loops = new WeakMap<ResolvedConfig, DevLoop>();
  const loopOf = (environment: Environment): DevLoop | undefined => loops.get(environment.getTopLevelConfig());

  return {
    name: "protolane:serve",
    apply: "serve",
    enforce: "pre",

    configureServer(server) {
      loops.set(server.config, createDevLoop(server, sessionOf(server.config)));
    },

    transform: {
      filter: { id: protoId },
      async handler(_text, id) {
        const path = protoPathOf(id);
        if (!path) return;
        const module = loadModule(sessionOf(this.environment.config).load(path));
        const loop = loopOf(this.environment);
        if (this.environment.name === "client") module.catch((error) => loop?.showOverlay(error));
        await loop?.track(path, module);
        return module;
      },
    },

    // A test run may end before the dev loop's turn to do this.
    buildEnd() {
      sessionOf(this.environment.config).announce();
    },

    async watchChange(file, { event }) {
      const loop = loopOf(this.environment);
      if (isCompilerInput(file)) await loop?.fileChanged(file, event);
      // Such as by `git clean`.
      if (isDeclaration(file) && event === "delete") loop?.updateDeclarations(file, event);
    },

    hotUpdate({ file, modules }) {
      const loop = loopOf(this.environment);
      if (!loop || !isCompilerInput(file)) return;
      // Vite would update a module because its file was saved. Ours update only if their code changed.
      return [...modules.filter(({ id }) => !protoPathOf(id ?? "")), ...loop.takeOutdated(this.environment)];
    },
  };
}
