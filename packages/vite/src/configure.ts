import { resolve } from "node:path";
import type { DepOptimizationOptions, Plugin } from "vite";
import { browserEntries } from "./browser-entries.ts";
import { leaveProtoFiles } from "./pre-bundling.ts";

/** The settings that .proto modules need, so that users write none. */
export function configure(workerPlugins: () => Plugin[]): Plugin {
  let optimizeDeps: () => DepOptimizationOptions;
  return {
    name: "protolane:configure",
    config({ root = "." }) {
      optimizeDeps = () => ({
        // Vite's scan sees neither into .proto files nor a framework's routes. An import that it meets later fails the
        // requests that are under way, with "504 Outdated Optimize Dep".
        include: browserEntries(resolve(root)),
        // Vite 6 gives this hook no context.
        ...leaveProtoFiles(Boolean(this?.meta?.rolldownVersion)),
      });
      return {
        // A .proto file outside the project may have no node_modules above it. This finds the package from the root.
        resolve: { dedupe: ["protolane"] },
        // In React Router 7, Vite also meets a route's server imports as a page's. A browser gets one small file for this one.
        optimizeDeps: { ...optimizeDeps(), exclude: ["protolane/node"] },
        // A built worker is a bundle of its own, with its own plugins.
        worker: { plugins: workerPlugins },
      };
    },
    configEnvironment: {
      order: "post",
      handler(name, options) {
        // Such as a Cloudflare Worker, whose dependencies are pre-bundled as a page's are.
        if (name !== "client" && options.optimizeDeps?.noDiscovery === false) return { optimizeDeps: optimizeDeps() };
      },
    },
  };
}
