import { dirname, resolve } from "node:path";
import type { Plugin } from "vite";
import { findAppImports, installedAs, isFile, isProto, walk } from "../../compiler/src/index.ts";
import type { SessionOf } from "./session.ts";

const bareProto = /^[^./].*\.proto$/;

/** Notices imports of .proto files from packages, whose declarations TypeScript has to be shown the way to. */
export function packageImports(sessionOf: SessionOf): Plugin {
  return {
    name: "protolane:package-imports",
    enforce: "pre",

    resolveId: {
      filter: { id: bareProto },
      handler(specifier, importer) {
        const file = importer?.split("?")[0];
        if (!file || !bareProto.test(specifier) || isProto(file) || !isFile(file) || installedAs(resolve(file))) return;
        const writer = sessionOf(this.environment.config).declarations();
        const folder = dirname(resolve(file));
        const siblings = walk(folder, () => false);
        writer.writePackageImports(folder, findAppImports(siblings, writer.layout));
      },
    },
  };
}
