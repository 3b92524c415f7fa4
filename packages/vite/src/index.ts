import type { Plugin } from "vite";
import type { CompilerOptions } from "../../compiler/src/index.ts";
import type { Optimize } from "../../optimizer/src/index.ts";
import { build } from "./build.ts";
import { configure } from "./configure.ts";
import { googleImports } from "./google-imports.ts";
import { inspectorPlugins } from "./inspector.ts";
import { nodeInBrowser } from "./node-in-browser.ts";
import { optimizePlugins } from "./optimize.ts";
import { packageImports } from "./package-imports.ts";
import { type ProxyOptions, proxyPlugins } from "./proxy.ts";
import { serve } from "./serve.ts";
import { createSessions } from "./session.ts";
import { syncStep } from "./sync-step.ts";

/** These override the options under `"protolane"` in package.json. Paths are relative to Vite's root. */
export interface PluginOptions extends CompilerOptions, ProxyOptions {
  /** Whether `vite dev` serves the inspector at `/__protolane/`, and shows it the app's calls. Default: `true`. */
  inspector?: boolean;
  /**
   * Whether `vite build` compiles calls of protobuf-es, such as `create(PointSchema)`, so that they need no descriptors.
   * `"explain"` also lists the lines that still keep some. Default: `true`.
   */
  optimize?: Optimize;
}

/**
 * Lets a project import .proto files.
 *
 * ```ts
 * // vite.config.ts
 * import protolane from "protolane/vite";
 *
 * export default { plugins: [protolane()] };
 * ```
 */
export default function protolane(options: PluginOptions = {}): Plugin[] {
  if (typeof options !== "object" || options === null) {
    throw new TypeError('protolane takes an object of options, such as { proxy: "localhost:50051" }.');
  }
  const { proxy, prefix, rest, inspector, optimize, ...compilerOptions } = options;
  const sessionOf = createSessions(compilerOptions);
  return [
    configure(() => [
      build(sessionOf, optimize !== false),
      googleImports(sessionOf),
      nodeInBrowser(),
      ...optimizePlugins(sessionOf, optimize),
    ]),
    serve(sessionOf),
    build(sessionOf, optimize !== false),
    ...optimizePlugins(sessionOf, optimize),
    packageImports(sessionOf),
    googleImports(sessionOf),
    syncStep(sessionOf),
    ...proxyPlugins(sessionOf, { proxy, prefix, rest }),
    nodeInBrowser(),
    ...inspectorPlugins(sessionOf, inspector),
  ];
}
