import { execFileSync } from "node:child_process";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { Plugin } from "vite";

/** Writes the declarations of the entry points, and of all they import, beside the built JavaScript. */
export function emitTypes(entries: string[]): Plugin {
  return {
    name: "emit-types",
    writeBundle() {
      const tsc = join(dirname(createRequire(import.meta.url).resolve("typescript/package.json")), "bin/tsc");
      const flags = [
        "--ignoreConfig --noCheck --declaration --emitDeclarationOnly --stripInternal --strict --types node",
        "--module preserve --allowImportingTsExtensions --rootDir packages --outDir dist",
      ].flatMap((line) => line.split(" "));
      execFileSync(process.execPath, [tsc, ...flags, ...entries], { stdio: "inherit" });
    },
  };
}
