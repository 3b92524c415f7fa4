import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { create, toBinary } from "@bufbuild/protobuf";
import { FileDescriptorSetSchema } from "@bufbuild/protobuf/wkt";
import type { Source } from "../source/source.ts";
import type { Span } from "../source/tokens.ts";
import { protocInclude } from "./binary.ts";

/** Matches the staged name of a file, wherever protoc's messages mention one. */
export const stagedNames = /@[\da-z]+@|google\/protobuf\/[\w/]+\.proto/g;

/** The file that holds the descriptors of the sources that come compiled. */
export const compiledSet = "compiled";

/**
 * Copies files into a folder for protoc, without their `blanks`, and gives the name of each copy by the original's path.
 *
 * protoc wants UTF-8, and one set of roots in which every name means one file. So each copy gets a name of its own,
 * with the imports rewritten to match. That also keeps the user's paths off the command line.
 */
export function stage(sources: Source[], blanks: Map<string, Span[]>, folder: string): Map<string, string> {
  const names = new Map(sources.map((source, index) => [source.path, nameOf(source, index)]));
  for (const source of sources.filter(({ descriptor }) => !descriptor)) {
    const copy = join(folder, names.get(source.path) as string);
    if (dirname(copy) !== folder) mkdirSync(dirname(copy), { recursive: true });
    const imports = source.imports.flatMap(({ path, start, end }) =>
      path ? [{ start, end, text: `"${names.get(path)}"` }] : [],
    );
    writeFileSync(copy, overwrite(source.text, [...imports, ...(blanks.get(source.path) ?? [])]));
  }
  const file = sources.flatMap(({ path, descriptor }) =>
    descriptor ? [{ ...descriptor, name: names.get(path) as string }] : [],
  );
  if (file.length > 0) {
    writeFileSync(
      join(folder, compiledSet),
      toBinary(FileDescriptorSetSchema, create(FileDescriptorSetSchema, { file })),
    );
  }
  return names;
}

function nameOf(source: Source, index: number): string {
  // protoc knows some of its own files by name.
  return source.path.startsWith(protocInclude) ? source.name : `@${index.toString(36)}@`;
}

/** Puts each edit's text, or nothing, in the place of its span. Everything after it keeps its line and column. */
function overwrite(original: string, edits: (Span & { text?: string })[]): string {
  let result = "";
  let copied = 0;
  for (const { start, end, text = "" } of edits.sort((a, b) => a.start - b.start || b.end - a.end)) {
    if (end <= copied) continue;
    // protoc counts bytes, and runs a tab to the next stop.
    const blank = original
      .slice(Math.max(start, copied), end)
      .replace(/[^\t\n]+/g, (run) => " ".repeat(Buffer.byteLength(run)));
    result += original.slice(copied, start) + text + blank.replace(new RegExp(`^ {0,${text.length}}`), "");
    copied = end;
  }
  return result + original.slice(copied);
}
