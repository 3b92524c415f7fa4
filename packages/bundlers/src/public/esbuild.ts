import { createEsbuildPlugin } from "unplugin";
import { esbuildPlugin } from "../esbuild/plugin.ts";
import { checkOptions, type PluginOptions } from "../options.ts";

export type { PluginOptions };

/**
 * Lets a project import .proto files. The optimizer needs it to be the first plugin.
 *
 * ```ts
 * import { build } from "esbuild";
 * import protolane from "protolane/esbuild";
 *
 * await build({ entryPoints: ["src/main.ts"], bundle: true, outdir: "dist", plugins: [protolane()] });
 * ```
 */
export default function protolane(options: PluginOptions = {}): { name: string; setup(build: object): void } {
  return createEsbuildPlugin(esbuildPlugin)(checkOptions(options));
}

// What Node gives to `require`. Code that was compiled to CommonJS looks for `default` on that.
protolane.default = protolane;

export { protolane as "module.exports" };
