import type { PluginBuild } from "esbuild";
import type { UnpluginOptions } from "unplugin";
import { createBuilder } from "../builder.ts";
import type { PluginOptions } from "../options.ts";
import { isBunDevServer, serveInBun } from "./bun-dev-server.ts";
import { isModule, loadProto, protoFile } from "./load.ts";
import { applyOptimizer } from "./optimize.ts";
import { resolveNames } from "./resolve.ts";

/** The plugin for esbuild, or for Bun, which has the same hooks. unplugin's own would lose what to watch after a mistake. */
export function esbuildPlugin(options: PluginOptions): UnpluginOptions {
  function setup(build: PluginBuild): void {
    const { absWorkingDir = process.cwd(), define = {} } = build.initialOptions;
    const builder = createBuilder(absWorkingDir, options);
    const { optimize = !/^["']development/.test(define["process.env.NODE_ENV"]) } = options;

    function compile(hooks: PluginBuild): void {
      hooks.onStart(builder.start);
      resolveNames(hooks, builder);
      hooks.onLoad(protoFile, (args) =>
        isModule(args) ? loadProto(args.path, build, builder, !!optimize) : undefined,
      );
      hooks.onEnd(() => ({ warnings: builder.takeWarnings().map((text) => ({ text })) }));
    }

    if (isBunDevServer(build)) serveInBun(build, builder);
    else if (optimize) applyOptimizer(build, builder, optimize === "explain", compile);
    else compile(build);
  }

  return { name: "protolane", esbuild: { setup }, bun: { setup } } as UnpluginOptions;
}
