import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import type { Compiler } from "../compiler.ts";
import { signature } from "../emit/header.ts";
import { isFile, realPath } from "../files.ts";
import { nodeModulesFolders } from "../imports/packages.ts";
import { isDeclaration, type Layout } from "./layout.ts";

/** An import of a .proto file in the app's own code. */
export interface AppImport {
  importer: string;
  specifier: string;
  via: "path" | "alias" | "package";
  /** The real path of the .proto file. */
  path: string;
}

const protoImport = /\b(?:from|import)\s*\(?\s*["'`]([^"'`\n]+\.proto)["'`]/gi;

/** Whether a file holds an app's code. */
export function isScript(file: string): boolean {
  return /\.(?:[cm]?[jt]sx?|vue|svelte|astro)$/.test(file) && !isDeclaration(file);
}

/** Finds the .proto files that these files import, without a bundler. What does not resolve is for tsc to report. */
export function findAppImports(files: string[], { findGoogleFile }: Compiler, { matchPaths }: Layout): AppImport[] {
  return files.filter(isScript).flatMap((importer) =>
    specifiersIn(importer).flatMap((specifier): AppImport[] => {
      const aliased = matchPaths(specifier).find(isFile);
      const path = aliased ?? candidates(importer, specifier).find(isFile) ?? findGoogleFile(specifier);
      const via = specifier.startsWith(".") ? "path" : aliased ? "alias" : "package";
      return path ? [{ importer, specifier, via, path: realPath(path) }] : [];
    }),
  );
}

function specifiersIn(script: string): string[] {
  const text = readFileSync(script, "utf8");
  // The first line of our own output reads like an import of its source.
  return text.startsWith(signature) ? [] : [...text.matchAll(protoImport)].map(([, specifier]) => specifier);
}

function candidates(importer: string, specifier: string): string[] {
  const folder = dirname(importer);
  if (specifier.startsWith(".")) return [resolve(folder, specifier)];
  try {
    return [createRequire(importer).resolve(specifier)];
  } catch {
    return nodeModulesFolders(folder).map((store) => join(store, specifier));
  }
}
