// Declarations that only lead TypeScript to others.
import { quote } from "../emit/code.ts";
import { referenceDirective } from "../emit/declarations.ts";
import { signature } from "../emit/header.ts";

/** How one declaration file reaches a .proto file's. An ambient module also needs a `reference` to its file. */
export interface Route {
  specifier: string;
  reference?: string;
}

/** The declarations of a symlink: those of its target. */
export function forwardTo({ specifier, reference }: Route): string {
  const lines = [`${signature}.`, reference && referenceDirective(reference), `export * from ${quote(specifier)};`];
  return `${lines.filter(Boolean).join("\n")}\n`;
}

/** Declares each of the names by which the app imports a file, for names that TypeScript cannot resolve. */
export function declareNames(routes: Map<string, Route>): string {
  const sorted = [...routes].sort(([a], [b]) => (a < b ? -1 : 1));
  const references = new Set(sorted.flatMap(([, { reference }]) => (reference ? referenceDirective(reference) : [])));
  const aliases = sorted.flatMap(([name, { specifier }]) => (name === specifier ? [] : declareAlias(name, specifier)));
  return `${[`${signature} for the .proto files that are imported by name here.`, ...references, ...aliases].join("\n")}\n`;
}

function declareAlias(name: string, specifier: string): string {
  if (!specifier.startsWith(".")) return `declare module ${quote(name)} { export * from ${quote(specifier)}; }`;
  // TypeScript objects to a relative path here, but follows it once an import type has made it load the file.
  return [
    `declare module ${quote(name)} {`,
    `  type Loaded = typeof import(${quote(specifier)});`,
    "  // @ts-ignore",
    `  export * from ${quote(specifier)};`,
    "}",
  ].join("\n");
}
