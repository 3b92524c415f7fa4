import type { Plugin } from "vite";
import { bareProto, declareImportsOf, folderToDeclare, ownResolving } from "../../bundlers/src/index.ts";
import type { SessionOf } from "./session.ts";

/** Declares the .proto files that the app imports by name, from a package or an alias. Vite does the resolving itself. */
export function packageImports(sessionOf: SessionOf): Plugin {
  /** No file changes during a build, so each folder is read once. */
  const declared = new Set<string>();

  return {
    name: "protolane:package-imports",
    enforce: "pre",

    buildStart() {
      declared.clear();
    },

    resolveId: {
      filter: { id: bareProto },
      async handler(specifier, importer, { custom }) {
        if (custom?.[ownResolving]) return;
        const folder = folderToDeclare(specifier, importer);
        if (!folder || (this.environment.mode === "build" && declared.has(folder))) return;
        declared.add(folder);
        await declareImportsOf(folder, sessionOf(this.environment.config));
      },
    },
  };
}
