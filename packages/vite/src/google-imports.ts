import { normalizePath, type Plugin } from "vite";
import { googleImport } from "../../compiler/src/index.ts";
import type { SessionOf } from "./session.ts";

/** Resolves `google/rpc/error_details.proto` and its like. It runs after Vite's resolver, so an alias or a package wins. */
export function googleImports(sessionOf: SessionOf): Plugin {
  return {
    name: "protolane:google-imports",

    resolveId: {
      filter: { id: googleImport },
      handler(specifier) {
        const path = sessionOf(this.environment.config).compiler.findGoogleFile(specifier);
        return path && normalizePath(path);
      },
    },
  };
}
