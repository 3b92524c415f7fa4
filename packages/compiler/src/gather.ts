import type { Batch, Compiler } from "./compiler.ts";
import type { Schema } from "./schema.ts";

export interface GatherOptions {
  /** Gets each schema as soon as its batch is done, so that a large project's work is spread between runs of protoc. */
  onSchema?(schema: Schema): void;
  onProgress?(done: number, total: number): void;
}

/** Compiles many files, and gives all their schemas and failures. */
export async function gatherSchemas(compiler: Compiler, paths: string[], options: GatherOptions = {}): Promise<Batch> {
  const all: Batch = { schemas: [], failures: [] };
  for await (const { schemas, failures } of compiler.compileAll(paths)) {
    for (const schema of schemas) options.onSchema?.(schema);
    all.schemas.push(...schemas);
    all.failures.push(...failures);
    options.onProgress?.(all.schemas.length + all.failures.length, paths.length);
  }
  return all;
}
