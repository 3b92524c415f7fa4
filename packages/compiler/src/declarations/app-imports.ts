import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { isFile, realPath } from "../files.ts";
import { nodeModulesFolders } from "../imports/packages.ts";
import { isDeclaration, type Layout } from "./layout.ts";

/** An import of a .proto file in the app's own code. */
export interface AppImport {
  importer: string;
  specifier: string;
  /** The real path of the .proto file. */
  path: string;
}

const scripts = /\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/;
const protoImport = /\b(?:from|import)\s*\(?\s*["']([^"'\n]+\.proto)["']/g;

/** Finds the .proto files that these files import, without a bundler. What does not resolve is for tsc to report. */
export function findAppImports(files: string[], layout: Layout): AppImport[] {
  return files
    .filter((file) => scripts.test(file) && !isDeclaration(file))
    .flatMap((importer) =>
      [...readFileSync(importer, "utf8").matchAll(protoImport)].flatMap(([, specifier]) => {
        const path = candidates(importer, specifier, layout).find(isFile);
        return path ? [{ importer, specifier, path: realPath(path) }] : [];
      }),
    );
}

function candidates(importer: string, specifier: string, layout: Layout): string[] {
  const folder = dirname(importer);
  if (specifier.startsWith(".")) return [resolve(folder, specifier)];
  const aliased = layout.matchPaths(specifier);
  try {
    return [...aliased, createRequire(importer).resolve(specifier)];
  } catch {
    return [...aliased, ...nodeModulesFolders(folder).map((store) => join(store, specifier))];
  }
}
