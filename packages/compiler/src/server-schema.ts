import { join } from "node:path";
import type { DescFile } from "@bufbuild/protobuf";
import type { Compiler } from "./compiler.ts";
import { shippedRoot } from "./imports/shared-files.ts";
import { type Schema, withImports } from "./schema.ts";

/**
 * What a server needs to transcode these files' services: the files, and for their types alone all that they import and
 * Google's error details.
 */
export async function serverSchema(compiler: Compiler, schemas: Schema[]): Promise<DescFile[]> {
  const details = await compiler.compile(join(shippedRoot, "google/rpc/error_details.proto"));
  const served = new Set(schemas.map(({ path }) => path));
  return withImports([details, ...schemas]).map(({ path, desc }) =>
    served.has(path) ? desc : { ...desc, services: [] },
  );
}
