import type { Plugin } from "rollup";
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
export default function protolane(options?: PluginOptions): Plugin[] {
  return [createRollupPlugin(rollupPlugins)(options)].flat() as Plugin[];
}
