import { readFileSync } from "node:fs";
import { join } from "node:path";
import { quote } from "./emit/code.ts";
import { emitDeclarations } from "./emit/declarations.ts";
import { emitModule } from "./emit/module.ts";
import { containedPath, isFile, relativePath, relativeSpecifier } from "./files.ts";
import { installedAs } from "./imports/packages.ts";
import { type Schema, withImports } from "./schema.ts";

export interface GeneratedFile {
  path: string;
  text: string;
  /** How many files there will be. */
  total: number;
}

/** Node reads a specifier as a URL, and bundlers as a path, so these can mean the same to both only by being absent. */
const notInUrls = /[#?%]/g;

const sourceLine = /\n\/\/ Source: (".*")\s*$/;

/** Plain modules and declarations for the schemas and all they import, named as protoc-gen-es names its own. */
export function* generateFiles(schemas: Schema[], root: string, out: string): Generator<GeneratedFile> {
  const all = withImports(schemas);
  const uses = new Map<string, number>();
  // Without regard to case, because on macOS and Windows two such names are one file.
  const nameOf = (schema: Schema): string => schema.desc.name.toLowerCase();
  for (const schema of all) uses.set(nameOf(schema), (uses.get(nameOf(schema)) ?? 0) + 1);

  function stemOf(schema: Schema): string {
    const name = uses.get(nameOf(schema)) === 1 ? schema.desc.proto.name : containedPath(root, schema.path);
    return `${join(out, name.replace(/\.proto$/, "").replace(notInUrls, "_"))}_pb`;
  }

  for (const schema of all) {
    const stem = stemOf(schema);
    const specifiers = { module: (used: Schema): string => relativeSpecifier(stem, `${stemOf(used)}.js`) };
    const total = all.length * 2;
    const source = installedAs(schema.path)?.specifier ?? relativePath(root, schema.path);
    yield { path: `${stem}.js`, text: `${emitModule(schema, specifiers)}\n// Source: ${quote(source)}\n`, total };
    yield { path: `${stem}.d.ts`, text: emitDeclarations(schema, specifiers).text, total };
  }
}

/** The other .proto file of the project, if there is one, whose module a generated file would replace. */
export function replacedSource({ path, text }: GeneratedFile, root: string): string | undefined {
  const [before, after] = [isFile(path) ? readFileSync(path, "utf8") : "", text].map(
    (code) => code.match(sourceLine)?.[1],
  );
  return before && before !== after && isFile(join(root, JSON.parse(before))) ? JSON.parse(before) : undefined;
}
