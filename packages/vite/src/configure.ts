import type { Plugin } from "vite";
import { leaveProtoFiles } from "./pre-bundling.ts";

/** The settings that .proto modules need, so that users write none. */
export function configure(workerPlugins: () => Plugin[]): Plugin {
  return {
    name: "protolane:configure",
    config() {
      return {
        // A .proto file outside the project may have no node_modules above it. This finds the package from the root.
        resolve: { dedupe: ["protolane"] },
        optimizeDeps: {
          // Vite's scan does not look into .proto files, and an import that it meets later reloads the page.
          include: ["", "/connect", "/rest", "/websocket", "/codegenv1", "/codegenv1/wkt"].map(
            (entry) => `protolane${entry}`,
          ),
          // Vite 6 gives this hook no context.
          ...leaveProtoFiles(Boolean(this?.meta?.rolldownVersion)),
        },
        // A built worker is a bundle of its own, with its own plugins.
        worker: { plugins: workerPlugins },
      };
    },
  };
}
