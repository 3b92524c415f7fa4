import { createRolldownPlugin } from "unplugin";
import type { PluginOptions } from "../options.ts";
import { rollupPlugins } from "../rollup/plugin.ts";

export type { PluginOptions };

/**
 * Lets a project import .proto files.
 *
 * ```ts
 * // rolldown.config.js
 * import protolane from "protolane/rolldown";
 *
 * export default { input: "src/main.js", plugins: [protolane()] };
 * ```
 */
export default function protolane(options?: PluginOptions): { name: string }[] {
  return [createRolldownPlugin(rollupPlugins)(options)].flat();
}

// What Node gives to `require`. Code that was compiled to CommonJS looks for `default` on that.
protolane.default = protolane;

export { protolane as "module.exports" };
