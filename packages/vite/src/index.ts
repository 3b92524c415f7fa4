import type { Plugin } from "vite";
import type { CompilerOptions } from "../../compiler/src/index.ts";
import { build } from "./build.ts";
import { configure } from "./configure.ts";
import { packageImports } from "./package-imports.ts";
import { serve } from "./serve.ts";
import { createSessions } from "./session.ts";

/** These override the options under `"protolane"` in package.json. Paths are relative to Vite's root. */
export interface PluginOptions extends CompilerOptions {}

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
  const sessionOf = createSessions(options);
  return [configure(() => [build(sessionOf)]), serve(sessionOf), build(sessionOf), packageImports(sessionOf)];
}
