import { createRspackPlugin } from "unplugin";
import { checkOptions, type PluginOptions } from "../options.ts";
import { webpackPlugin } from "../webpack/plugin.ts";

export type { PluginOptions };

/**
 * Lets a project import .proto files.
 *
 * ```ts
 * // rspack.config.js
 * import protolane from "protolane/rspack";
 *
 * export default { plugins: [protolane()] };
 * ```
 */
export default function protolane(options: PluginOptions = {}): { apply(compiler: object): void } {
  return createRspackPlugin(webpackPlugin)(checkOptions(options));
}

// What Node gives to `require`. Code that was compiled to CommonJS looks for `default` on that.
protolane.default = protolane;

export { protolane as "module.exports" };
