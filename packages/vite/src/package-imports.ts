import { dirname, resolve } from "node:path";
import type { Plugin } from "vite";
import { findAppImports, gatherSchemas, installedAs, isFile, isProto, walk } from "../../compiler/src/index.ts";
import { ownResolving } from "./optimize/run.ts";
import type { Session, SessionOf } from "./session.ts";

const bareProto = /^[^./].*\.proto$/i;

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
        const file = importer?.split("?")[0];
        if (!file || !bareProto.test(specifier) || isProto(file) || !isFile(file) || installedAs(file)) return;
        const folder = dirname(resolve(file));
        if (this.environment.mode === "build" && declared.has(folder)) return;
        declared.add(folder);
        await declareImportsOf(folder, sessionOf(this.environment.config));
      },
    },
  };
}

async function declareImportsOf(folder: string, session: Session): Promise<void> {
  const writer = session.declarations();
  if (!writer.layout.enabled) return;
  const siblings = walk(folder, () => false);
  const imports = findAppImports(siblings, session.compiler, writer.layout);
  const installed = imports.map(({ path }) => path).filter(installedAs);
  // A file with a mistake is reported when it loads.
  await gatherSchemas(session.compiler, installed, { onSchema: writer.write });
  writer.writeNamedImports(folder, imports);
}
