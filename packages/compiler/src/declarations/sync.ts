import { dirname } from "node:path";
import type { Batch, Compiler } from "../compiler.ts";
import { isProto, realPath } from "../files.ts";
import { type GatherOptions, gatherSchemas } from "../gather.ts";
import { MissingImportsError } from "../missing/report.ts";
import { removeOutput } from "../output.ts";
import type { Schema } from "../schema.ts";
import { listHome, type Tree, walk } from "../walk.ts";
import { findAppImports } from "./app-imports.ts";
import { isDeclaration } from "./layout.ts";
import type { DeclarationWriter } from "./writer.ts";

export interface SyncResult extends Batch {
  /** How many .proto files the project has or imports. */
  total: number;
  removed: string[];
  /** The files that nothing imports, and that lack a dependency. They are not among the `failures`. */
  skipped: Batch["failures"];
}

/** Declares every .proto file that a project has or imports, and removes the declarations that have lost theirs. */
export async function syncDeclarations(
  compiler: Compiler,
  writer: DeclarationWriter,
  { files }: Tree = listHome(compiler.project),
  onProgress?: GatherOptions["onProgress"],
): Promise<SyncResult> {
  const { layout } = writer;
  const imports = findAppImports(files, compiler, layout);
  const protos = files.filter(isProto);
  const imported = new Set(imports.map(({ path }) => path));
  // The app's imports come first, as they decide what may be written outside the repository.
  const paths = [...new Set([...imported, ...protos.map(realPath)])];

  const onSchema = (schema: Schema): void => (imported.has(schema.path) ? writer.write : writer.writeUnasked)(schema);
  const { schemas, failures } = await gatherSchemas(compiler, paths, { onSchema, onProgress });
  for (const path of protos) if (realPath(path) !== path) writer.writeLink(path, realPath(path));
  for (const folder of new Set(imports.map(({ importer }) => dirname(importer)))) {
    writer.writeNamedImports(
      folder,
      imports.filter(({ importer }) => dirname(importer) === folder),
    );
  }

  // A file with a mistake keeps its last types, and so do the files that those import.
  const kept = failures.flatMap(({ path }) => compiler.inputsOf(path).files).map(layout.declarationOf);
  const current = new Set([...writer.outputs.keys(), ...kept, ...kept.map((path) => `${path}.map`)]);
  const { dts } = compiler.project;
  const existing = [...files, ...walk(layout.packagesFolder), ...(typeof dts === "string" ? walk(dts) : [])];
  const removed = existing.filter((path) => isDeclaration(path) && !current.has(path) && removeOutput(path));

  // A file that imports one which fails, fails too.
  const needed = new Set(failures.flatMap(({ path }) => (imported.has(path) ? compiler.inputsOf(path).files : [])));
  const skipped = failures.filter(
    ({ path, error }) => error instanceof MissingImportsError && !needed.has(path) && !compiler.project.strictImports,
  );
  return {
    total: paths.length,
    schemas,
    failures: failures.filter((each) => !skipped.includes(each)),
    skipped,
    removed,
  };
}
