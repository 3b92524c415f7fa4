import type { Plugin } from "vite";

/** The settings that .proto modules need, so that users write none. */
export function configure(workerPlugins: () => Plugin[]): Plugin {
  return {
    name: "protolane:configure",
    config: () => ({
      // A .proto file outside the project may have no node_modules above it. This finds the package from the root.
      resolve: { dedupe: ["protolane"] },
      // Vite's scan does not look into .proto files, and an import that it meets later reloads the page.
      optimizeDeps: { include: ["protolane", "protolane/codegenv1", "protolane/codegenv1/wkt"] },
      // A built worker is a bundle of its own, with its own plugins.
      worker: { plugins: workerPlugins },
    }),
  };
}
