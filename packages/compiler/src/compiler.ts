import type { FileDescriptorProto } from "@bufbuild/protobuf/wkt";
import { respellBytesDefaults } from "./bytes-defaults.ts";
import { CompileError } from "./compile-error.ts";
import { realPath } from "./files.ts";
import { createGoogleFinder, type FindGoogleFile } from "./imports/google-for-apps.ts";
import { sharedAs } from "./imports/shared-files.ts";
import { markLongsAsStrings } from "./int64.ts";
import { leaveOutMissing } from "./missing/leave-out.ts";
import { createNearby } from "./missing/nearest.ts";
import { MissingImportsError } from "./missing/report.ts";
import type { Project } from "./options.ts";
import { runProtoc } from "./protoc/run.ts";
import { link, type Schema, withImports } from "./schema.ts";
import { createGraphs, type GraphOf } from "./source/graph.ts";
import type { Source } from "./source/source.ts";
import { wellKnownFiles } from "./well-known.ts";

export interface Compiler {
  readonly project: Project;
  /** Compiles a file with all that it imports, in one run of protoc or none. Throws a `CompileError`. */
  compile(path: string): Promise<Schema>;
  /** Compiles many files in few runs of protoc. A mistake fails only the files that import it. */
  compileAll(paths: string[]): AsyncGenerator<Batch>;
  /** The files that a file's result depends on, and the places where a missing import may appear. */
  inputsOf(path: string): { files: string[]; missing: string[] };
  findGoogleFile: FindGoogleFile;
  /** Looks at the disk again. What has the same content as before is still not compiled twice. */
  refresh(project?: Project, unsaved?: ReadonlyMap<string, string>): void;
}

export interface Batch {
  schemas: Schema[];
  failures: { path: string; error: CompileError }[];
}

/** Enough files to make a start of protoc negligible, and few enough to keep its output small. */
const batchSize = 250;

export function createCompiler(project: Project): Compiler {
  const cache = new Map<string, { fingerprint: string; schema: Schema }>();
  /** The file that last brought in each shared one. That compiles as a part of it, to get the same copies of its imports. */
  const hosts = new Map<string, string>();
  let graphOf = createGraphs(project);
  let nearby = createNearby();
  let findGoogleFile = createGoogleFinder(project);
  const waiting = new Set<string>();
  let queue: Promise<unknown> = Promise.resolve();

  async function build(paths: string[]): Promise<Schema[]> {
    const graph = graphOf(paths);
    const { int64, strictImports } = project;
    const schemaOf = (path?: string): Schema => cache.get(path as string)?.schema as Schema;
    const isStale = (path: string): boolean => graph.fingerprint(path) !== cache.get(path)?.fingerprint;

    const closure = graph.closure(paths.filter(isStale));
    const stale = closure.filter(({ path }) => isStale(path));
    const { missing, blanks } = leaveOutMissing(closure);
    const needed = [...missing.values()].flat().filter(({ types }) => strictImports || types.length > 0);
    if (needed.length > 0) throw new MissingImportsError(needed, nearby);
    const wanted = stale.filter(({ name }) => !wellKnownFiles.has(name));
    const parsed = wanted.length > 0 ? await runProtoc(wanted, closure, blanks) : undefined;

    function toSchema(source: Source): Schema {
      const { path, text, name, imports } = source;
      const desc = wellKnownFiles.get(name);
      if (desc) return { path, text, desc, imports: imports.map((edge) => schemaOf(edge.path)), wellKnown: true };
      const proto = parsed?.get(source) as FileDescriptorProto;
      respellBytesDefaults(proto);
      if (int64 === "string") markLongsAsStrings(proto);
      return { ...link(source, proto, proto.dependency.map(schemaOf)), omitted: missing.get(path) };
    }

    for (const source of stale) {
      cache.set(source.path, { fingerprint: graph.fingerprint(source.path), schema: toSchema(source) });
    }
    return paths.map(schemaOf);
  }

  /** One build at a time, so that modules which load together find their shared imports in the cache. */
  function enqueue(paths: string[]): Promise<Schema[]> {
    for (const path of paths) if (!sharedAs(path)) waiting.add(path);
    const result = queue.then(async () => {
      const together = [...waiting].slice(0, batchSize);
      for (const path of [...together, ...paths]) waiting.delete(path);
      // A bundler asks for many files at once, and one run of protoc does for all. A mistake shows in its own file's turn.
      if (together.some((path) => !paths.includes(path))) await build(together).catch(() => {});
      return build(paths);
    });
    queue = result.catch(() => {});
    return result;
  }

  async function compile(path: string): Promise<Schema> {
    const host = hosts.get(path);
    const hosted = host && withImports(await enqueue([host]).catch(() => [])).find((schema) => schema.path === path);
    if (hosted) return hosted;
    const [schema] = await enqueue([path]);
    if (!sharedAs(path)) for (const used of withImports([schema])) if (sharedAs(used.path)) hosts.set(used.path, path);
    return schema;
  }

  /** Halving finds the files at fault, and parts those that are each fine but define the same name. */
  async function* isolate(paths: string[]): AsyncGenerator<Batch> {
    try {
      yield { schemas: await enqueue(paths), failures: [] };
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      if (paths.length === 1) return yield { schemas: [], failures: [{ path: paths[0], error }] };
      for (const part of split(paths, error)) if (part.length > 0) yield* isolate(part);
    }
  }

  function split(paths: string[], error: CompileError): string[][] {
    // Who lacks an import is known, which spares the others many runs of protoc.
    const lacking = new Set(error instanceof MissingImportsError ? error.missing.map(({ file }) => file.path) : []);
    const failing = paths.filter(
      (path) => lacking.size > 0 && inputsOf(graphOf, path).files.some((file) => lacking.has(file)),
    );
    if (failing.length > 0) return [paths.filter((path) => !failing.includes(path)), ...failing.map((path) => [path])];
    return [paths.slice(0, paths.length >> 1), paths.slice(paths.length >> 1)];
  }

  return {
    get project() {
      return project;
    },
    compile: (path) => compile(realPath(path)),
    async *compileAll(paths) {
      const unique = [...new Set(paths.map(realPath))];
      for (let at = 0; at < unique.length; at += batchSize) yield* isolate(unique.slice(at, at + batchSize));
    },
    inputsOf: (path) => inputsOf(graphOf, realPath(path)),
    findGoogleFile: (name) => findGoogleFile(name),
    refresh(changed = project, unsaved) {
      project = changed;
      graphOf = createGraphs(project, unsaved);
      nearby = createNearby();
      findGoogleFile = createGoogleFinder(project);
    },
  };
}

function inputsOf(graphOf: GraphOf, path: string): { files: string[]; missing: string[] } {
  try {
    const sources = graphOf([path]).closure([path]);
    const edges = sources.flatMap(({ imports }) => imports);
    return {
      files: sources.map((source) => source.path),
      missing: edges.flatMap((edge) => (edge.path === undefined ? edge.candidates : [])),
    };
  } catch {
    // The file, or a configuration file, cannot be read. `compile` says so.
    return { files: [path], missing: [] };
  }
}
