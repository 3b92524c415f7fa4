import { join } from "node:path";
import { emitDeclarations } from "./emit/declarations.ts";
import { emitModule } from "./emit/module.ts";
import { containedPath, relativeSpecifier } from "./files.ts";
import { type Schema, withImports } from "./schema.ts";

export interface GeneratedFile {
  path: string;
  text: string;
  /** How many files there will be. */
  total: number;
}

/** Plain modules and declarations for the schemas and all they import, named as protoc-gen-es names its own. */
export function* generateFiles(schemas: Schema[], root: string, out: string): Generator<GeneratedFile> {
  const all = withImports(schemas);
  const uses = new Map<string, number>();
  // Without regard to case, because on macOS and Windows two such names are one file.
  const nameOf = (schema: Schema): string => schema.desc.name.toLowerCase();
  for (const schema of all) uses.set(nameOf(schema), (uses.get(nameOf(schema)) ?? 0) + 1);

  function stemOf(schema: Schema): string {
    const name = uses.get(nameOf(schema)) === 1 ? schema.desc.proto.name : containedPath(root, schema.path);
    return `${join(out, name.replace(/\.proto$/, ""))}_pb`;
  }

  for (const schema of all) {
    const stem = stemOf(schema);
    const specifiers = { module: (used: Schema): string => relativeSpecifier(stem, `${stemOf(used)}.js`) };
    const total = all.length * 2;
    yield { path: `${stem}.js`, text: emitModule(schema, specifiers), total };
    yield { path: `${stem}.d.ts`, text: emitDeclarations(schema, specifiers).text, total };
  }
}
