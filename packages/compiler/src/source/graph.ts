import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { CompileError, errorAt } from "../compile-error.ts";
import { displayPath } from "../files.ts";
import { createResolver, type Resolution } from "../imports/resolver.ts";
import { memoize } from "../memoize.ts";
import type { Project } from "../options.ts";
import { type Decoded, decodeText, normalizeText } from "./decode-text.ts";
import { type ImportStatement, type Outline, scan } from "./scan.ts";
import { describeStray } from "./stray-character.ts";

/** A .proto file, read and with its imports found, but not parsed. */
export interface Source extends Decoded {
  /** The real path, which is the file's identity. */
  path: string;
  /** The path within its import root, which is its name in descriptors. */
  name: string;
  imports: (ImportStatement & Resolution)[];
  stray: Outline["stray"];
}

/** The files on disk as they are now. Each is read once, so a change takes a new graph. */
export interface Graph {
  /** The files and all that they import, each after its imports. */
  closure(paths: Iterable<string>): Source[];
  /** A digest of everything that a file compiles from. Throws if it cannot compile for a reason that shows here. */
  fingerprint(path: string): string;
}

/** `unsaved` holds an editor's text for a file, which wins over the disk's. */
export function createGraph(project: Project, unsaved?: ReadonlyMap<string, string>): Graph {
  const resolve = createResolver(project);

  const read = memoize((path): Source => {
    const edited = unsaved?.get(path);
    const { text, guesses }: Decoded = edited === undefined ? readText(path) : { text: normalizeText(edited) };
    const outline = scan(text);
    return { path, text, guesses, stray: outline.stray, ...resolve(path, outline) };
  });

  const trail: string[] = [];
  const fingerprint = memoize((path): string => {
    const source = read(path);
    if (source.stray) throw errorAt(source, source.stray.offset, describeStray(source.stray.character));
    const hash = createHash("sha256").update(
      JSON.stringify([project.int64, path, source.name, source.text, source.guesses]),
    );
    trail.push(path);
    try {
      for (const edge of source.imports) {
        if (edge.path === undefined) throw errorAt(source, edge.start, edge.problem);
        if (trail.includes(edge.path)) throw errorAt(source, edge.start, describeCycle(trail, edge.path));
        hash.update(fingerprint(edge.path));
      }
    } finally {
      trail.pop();
    }
    return hash.digest("base64");
  });

  function closure(paths: Iterable<string>): Source[] {
    const seen = new Set<string>();
    const sources: Source[] = [];
    const visit = (path: string | undefined): void => {
      if (path === undefined || seen.has(path)) return;
      seen.add(path);
      const source = read(path);
      for (const edge of source.imports) visit(edge.path);
      sources.push(source);
    };
    for (const path of paths) visit(path);
    return sources;
  }

  return { closure, fingerprint };
}

function readText(path: string): Decoded {
  try {
    return decodeText(readFileSync(path));
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    const reason = code === "ENOENT" ? "The file does not exist." : `The file cannot be read: ${message}`;
    throw new CompileError([{ file: { path, text: "" }, line: 0, column: 0, message: reason }]);
  }
}

function describeCycle(trail: string[], path: string): string {
  const cycle = [...trail.slice(trail.indexOf(path)), path].map(displayPath).join(" → ");
  return `The imports form a cycle: ${cycle}. Move what these files share into a file of its own.`;
}
