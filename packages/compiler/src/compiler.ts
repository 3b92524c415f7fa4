import type { FileDescriptorProto } from "@bufbuild/protobuf/wkt";
import { respellBytesDefaults } from "./bytes-defaults.ts";
import { CompileError } from "./compile-error.ts";
import { realPath } from "./files.ts";
import { markLongsAsStrings } from "./int64.ts";
import type { Project } from "./options.ts";
import { runProtoc } from "./protoc/run.ts";
import { link, type Schema } from "./schema.ts";
import { createGraph, type Graph, type Source } from "./source/graph.ts";
import { wellKnownFiles } from "./well-known.ts";

export interface Compiler {
  readonly project: Project;
  /** Compiles a file with all that it imports, in one run of protoc or none. Throws a `CompileError`. */
  compile(path: string): Promise<Schema>;
  /** Compiles many files in few runs of protoc. A mistake fails only the files that import it. */
  compileAll(paths: string[]): AsyncGenerator<Batch>;
  /** The files that a file's result depends on, and the places where a missing import may appear. */
  inputsOf(path: string): { files: string[]; missing: string[] };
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
  let current = createGraph(project);
  let queue: Promise<unknown> = Promise.resolve();

  async function build(paths: string[]): Promise<Schema[]> {
    const graph = current;
    const { int64 } = project;
    const schemaOf = (path?: string): Schema => cache.get(path as string)?.schema as Schema;
    const isStale = (path: string): boolean => graph.fingerprint(path) !== cache.get(path)?.fingerprint;

    const closure = graph.closure(paths.filter(isStale));
    const stale = closure.filter(({ path }) => isStale(path));
    const wanted = stale.filter(({ name }) => !wellKnownFiles.has(name));
    const parsed = wanted.length > 0 ? await runProtoc(wanted, closure) : undefined;

    function toSchema(source: Source): Schema {
      const { path, text, name, imports } = source;
      const desc = wellKnownFiles.get(name);
      if (desc) return { path, text, desc, imports: imports.map((edge) => schemaOf(edge.path)), wellKnown: true };
      const proto = parsed?.get(source) as FileDescriptorProto;
      respellBytesDefaults(proto);
      if (int64 === "string") markLongsAsStrings(proto);
      return link(source, proto, proto.dependency.map(schemaOf));
    }

    for (const source of stale) {
      cache.set(source.path, { fingerprint: graph.fingerprint(source.path), schema: toSchema(source) });
    }
    return paths.map(schemaOf);
  }

  /** One build at a time, so that modules which load together find their shared imports in the cache. */
  function enqueue(paths: string[]): Promise<Schema[]> {
    const result = queue.then(() => build(paths));
    queue = result.catch(() => {});
    return result;
  }

  /** Halving finds the files at fault, and parts those that are each fine but define the same name. */
  async function* isolate(paths: string[]): AsyncGenerator<Batch> {
    try {
      yield { schemas: await enqueue(paths), failures: [] };
    } catch (error) {
      if (!(error instanceof CompileError)) throw error;
      if (paths.length === 1) return yield { schemas: [], failures: [{ path: paths[0], error }] };
      yield* isolate(paths.slice(0, paths.length >> 1));
      yield* isolate(paths.slice(paths.length >> 1));
    }
  }

  return {
    get project() {
      return project;
    },
    compile: async (path) => (await enqueue([realPath(path)]))[0],
    async *compileAll(paths) {
      const unique = [...new Set(paths.map(realPath))];
      for (let at = 0; at < unique.length; at += batchSize) yield* isolate(unique.slice(at, at + batchSize));
    },
    inputsOf: (path) => inputsOf(current, realPath(path)),
    refresh(changed = project, unsaved) {
      project = changed;
      current = createGraph(project, unsaved);
    },
  };
}

function inputsOf(graph: Graph, path: string): { files: string[]; missing: string[] } {
  try {
    const sources = graph.closure([path]);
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
