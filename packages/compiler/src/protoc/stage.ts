import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Source } from "../source/graph.ts";
import { protocInclude } from "./binary.ts";

/** Matches the staged name of a file, wherever protoc's messages mention one. */
export const stagedNames = /@[\da-z]+@|google\/protobuf\/[\w/]+\.proto/g;

/**
 * Copies files into a folder for protoc, and gives the name of each copy by the original's path.
 *
 * protoc wants UTF-8, and one set of roots in which every name means one file. So each copy gets a name of its own,
 * with the imports rewritten to match. That also keeps the user's paths off the command line.
 */
export function stage(sources: Source[], folder: string): Map<string, string> {
  const names = new Map(sources.map((source, index) => [source.path, nameOf(source, index)]));
  for (const source of sources) {
    const copy = join(folder, names.get(source.path) as string);
    if (dirname(copy) !== folder) mkdirSync(dirname(copy), { recursive: true });
    writeFileSync(copy, rewriteImports(source, names));
  }
  return names;
}

function nameOf(source: Source, index: number): string {
  // protoc knows some of its own files by name.
  return source.path.startsWith(protocInclude) ? source.name : `@${index.toString(36)}@`;
}

function rewriteImports({ text, imports }: Source, names: Map<string, string>): string {
  let rewritten = "";
  let copied = 0;
  for (const { path, start, end } of imports) {
    const literal = `"${names.get(path as string)}"`;
    // Padded with what it replaces, blanked, so that everything after it keeps its line and column.
    const [first, ...rest] = text.slice(start, end).split("\n");
    const blank = (line: string): string => " ".repeat(Buffer.byteLength(line));
    rewritten += text.slice(copied, start) + [literal.padEnd(blank(first).length), ...rest.map(blank)].join("\n");
    copied = end;
  }
  return rewritten + text.slice(copied);
}
