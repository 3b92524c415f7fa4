import type { CompilerOptions } from "../../compiler/src/index.ts";
import { checkOptimize } from "../../optimizer/src/index.ts";

/** These override the options under `"protolane"` in package.json. Paths are relative to `root`. */
export interface PluginOptions extends CompilerOptions {
  /** The project's folder. Default: the bundler's own working folder. */
  root?: string;
  /**
   * Whether calls of protobuf-es, such as `create(PointSchema)`, are compiled so that they need no descriptors.
   * `"explain"` also lists the lines that still keep some. Default: `true`, except in a mode for development.
   */
  optimize?: boolean | "explain";
}

/** The compiler checks its own options, once the project's folder is known. */
export function checkOptions(options: PluginOptions): PluginOptions {
  if (typeof options !== "object" || options === null || Array.isArray(options)) {
    throw new TypeError('protolane takes an object of options, such as { include: ["proto"] }.');
  }
  checkOptimize(options.optimize);
  if (options.root !== undefined && typeof options.root !== "string") {
    throw new TypeError(`The option "root" must be the path of a folder, not ${JSON.stringify(options.root)}.`);
  }
  const forVite = ["proxy", "prefix", "rest", "inspector"].find((name) => name in options);
  if (forVite) {
    throw new TypeError(
      `The option "${forVite}" needs Vite's dev server. With another bundler, run "protolane gateway" beside it.`,
    );
  }
  return options;
}
