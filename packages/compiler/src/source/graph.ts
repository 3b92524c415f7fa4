import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { FileDescriptorProto } from "@bufbuild/protobuf/wkt";
import { CompileError, errorAt } from "../compile-error.ts";
import { displayPath } from "../files.ts";
import { loadValidateDescriptor, protovalidateFolder, validateProto } from "../imports/protovalidate.ts";
import { createResolver } from "../imports/resolver.ts";
import { memoize } from "../memoize.ts";
import { createSearchElsewhere } from "../missing/elsewhere.ts";
import type { Project } from "../options.ts";
import { type Decoded, decodeText, guessProblems, normalizeText } from "./decode-text.ts";
import { chooseCopies } from "./one-copy.ts";
import { type Outline, scan } from "./scan.ts";
import type { Source } from "./source.ts";
import { describeStray } from "./stray-character.ts";

/** Some files, and all that they import. */
export interface Graph {
  /** These of its files and all that they import, each after its imports. */
  closure(paths: Iterable<string>): Source[];
  /** A digest of everything that a file compiles from. Throws if it cannot compile for a reason that shows here. */
  fingerprint(path: string): string;
}

/** Gives the graph of files that compile together, as they are on disk now. Each is read once, whatever changes. */
export type GraphOf = (paths: string[]) => Graph;

/** `unsaved` holds an editor's text for a file, which wins over the disk's. */
export function createGraphs(project: Project, unsaved?: ReadonlyMap<string, string>): GraphOf {
  const resolve = createResolver(project);
  const searchElsewhere = createSearchElsewhere();

  const read = memoize((path): Source => {
    const edited = unsaved?.get(path);
    const { text, guesses }: Decoded = edited === undefined ? readText(path) : { text: normalizeText(edited) };
    const library = path === validateProto ? protovalidateFolder(project.root) : undefined;
    const descriptor = library === undefined ? undefined : loadValidateDescriptor(library);
    const outline = descriptor ? outlineOf(descriptor) : scan(text);
    const resolved = resolve(path, outline);
    const digest = digestOf([project.int64, project.strictImports, path, resolved.name, text, guesses, library]);
    const source = {
      path,
      text,
      guesses,
      descriptor,
      digest,
      package: outline.package,
      stray: outline.stray,
      ...resolved,
    };
    source.imports = searchElsewhere(source);
    return source;
  });

  const usual = createGraph(read);
  return (paths) => {
    const changed = chooseCopies(paths, read);
    return changed.size === 0 ? usual : createGraph((path) => changed.get(path) ?? read(path));
  };
}

function createGraph(read: (path: string) => Source): Graph {
  const trail: string[] = [];
  const fingerprint = memoize((path): string => {
    const source = read(path);
    if (source.stray) {
      const { problems } = errorAt(source, source.stray.offset, describeStray(source.stray.character));
      throw new CompileError([...problems, ...guessProblems(source).slice(0, 1)]);
    }
    trail.push(path);
    try {
      const imports = source.imports.map((edge) => {
        if (edge.path === undefined && edge.problem) throw errorAt(source, edge.start, edge.problem);
        if (edge.path && trail.includes(edge.path)) throw errorAt(source, edge.start, describeCycle(trail, edge.path));
        return edge.path && fingerprint(edge.path);
      });
      return digestOf([source.digest, imports]);
    } finally {
      trail.pop();
    }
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

function digestOf(parts: unknown[]): string {
  return createHash("sha256").update(JSON.stringify(parts)).digest("base64");
}

function outlineOf(descriptor: FileDescriptorProto): Outline {
  return { package: descriptor.package, imports: descriptor.dependency.map((name) => ({ name, start: 0, end: 0 })) };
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
