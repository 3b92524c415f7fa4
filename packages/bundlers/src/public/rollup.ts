import { createRollupPlugin } from "unplugin";
import type { PluginOptions } from "../options.ts";
import { rollupPlugins } from "../rollup/plugin.ts";

export type { PluginOptions };

/**
 * Lets a project import .proto files.
 *
 * ```ts
 * // rollup.config.js
 * import protolane from "protolane/rollup";
 *
 * export default { input: "src/main.js", plugins: [protolane()] };
 * ```
 */
export default function protolane(options?: PluginOptions): { name: string }[] {
  return [createRollupPlugin(rollupPlugins)(options)].flat();
}

// What Node gives to `require`. Code that was compiled to CommonJS looks for `default` on that.
protolane.default = protolane;

export { protolane as "module.exports" };
