import { createBunPlugin } from "unplugin";
import { esbuildPlugin } from "../esbuild/plugin.ts";
import { checkOptions, type PluginOptions } from "../options.ts";

export type { PluginOptions };

/**
 * Lets a project import .proto files. The optimizer needs it to be the first plugin.
 *
 * ```ts
 * import protolane from "protolane/bun";
 *
 * await Bun.build({ entrypoints: ["src/main.ts"], outdir: "dist", plugins: [protolane()] });
 * ```
 */
export default function protolane(options: PluginOptions = {}): { name: string; setup(build: object): void } {
  return createBunPlugin(esbuildPlugin)(checkOptions(options));
}

/** bunfig.toml names a module, whose default export Bun takes for the plugin itself. */
protolane.setup = (build: object): void => protolane().setup(build);

// What `require` gives. Code that was compiled to CommonJS looks for `default` on that.
protolane.default = protolane;

export { protolane as "module.exports" };
