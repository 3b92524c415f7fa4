import { basename, dirname } from "node:path";
import { addSegment, GenMapping, toEncodedMap } from "@jridgewell/gen-mapping";
import type { Anchor } from "../emit/anchors.ts";
import { relativePath } from "../files.ts";
import { mapSignature } from "../output.ts";

/** The declaration map that takes Go to Definition from the file at `path` to the .proto file. */
export function declarationMap(path: string, protoPath: string, anchors: Anchor[]): string {
  const map = new GenMapping({ file: basename(path) });
  const source = relativePath(dirname(path), protoPath);
  // Where a jump to the module itself lands.
  addSegment(map, 0, 0, source, 0, 0);
  for (const { generated, original } of anchors) {
    addSegment(map, generated.line, generated.column, source, original.line, original.column);
    addSegment(
      map,
      generated.line,
      generated.column + generated.length,
      source,
      original.line,
      original.column + original.length,
    );
  }
  const { version, file, sources, names, mappings } = toEncodedMap(map);
  return JSON.stringify({ ...mapSignature, version, file, sourceRoot: "", sources, names, mappings });
}
