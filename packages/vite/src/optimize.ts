import type { Plugin, ResolvedConfig } from "vite";
import { type Builds, isFederated, optimizerPlugins } from "../../bundlers/src/index.ts";
import { checkOptimize, type Optimize } from "../../optimizer/src/index.ts";
import type { SessionOf } from "./session.ts";

/** With `preserveModules`, each late module would become a file. */
const applyToEnvironment: Plugin["applyToEnvironment"] = ({ config }) =>
  ![config.build.rollupOptions.output].flat().some((output) => output?.preserveModules);

/** Compiles an app's calls of protobuf-es in `vite build`. */
export function optimizePlugins(sessionOf: SessionOf, optimize: Optimize = true): Plugin[] {
  checkOptimize(optimize);
  if (!optimize) return [];
  const builds: Builds = {
    keyOf: ({ environment }) => environment,
    describe({ environment: { config } }) {
      const { lib, ssr, rollupOptions, sourcemap } = config.build;
      const hasExternals = [rollupOptions.external ?? []].flat().length > 0;
      return {
        session: () => sessionOf(config),
        mayBeClosed: config.consumer === "client" && !lib && !ssr && !hasExternals && !isFederated(config.plugins),
        dropsDevCode: dropsDevCode(config),
        hasSourceMaps: !!sourcemap,
        info: (text) => config.logger.info(`[protolane] ${text}`),
        warn: (text) => config.logger.warn(`[protolane] ${text}`),
      };
    },
  };
  return optimizerPlugins(builds, optimize).map((plugin, index) => ({
    ...(plugin as Plugin),
    apply: "build",
    applyToEnvironment,
    enforce: index === 0 ? "pre" : "post",
  }));
}

function dropsDevCode({ env, define = {} }: Pick<ResolvedConfig, "env" | "define">): boolean {
  return env.DEV === false && !Object.keys(define).some((key) => /^import\.meta\.env(\.DEV)?$/.test(key));
}
