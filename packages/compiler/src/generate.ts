import { readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { quote } from "./emit/code.ts";
import { emitDeclarations } from "./emit/declarations.ts";
import { emitModule } from "./emit/module.ts";
import { containedPath, isFile, relativePath, relativeSpecifier } from "./files.ts";
import { installedAs } from "./imports/packages.ts";
import { type Schema, visibleImports, withImports } from "./schema.ts";

export interface GeneratedFile {
  path: string;
  text: string;
  /** The path of its .proto file. */
  source: string;
  /** How many files there will be. */
  total: number;
}

/** Texts from earlier runs. They hold for as long as a schema and its imports keep their places. */
export type Emitted = WeakMap<Schema, { places: string; module: string; types: string }>;

/** Node reads a specifier as a URL, and bundlers as a path, so these can mean the same to both only by being absent. */
const notInUrls = /[#?%]/g;

const sourceLine = /\n\/\/ Source: (".*")\s*$/;

/** Plain modules and declarations for the schemas and all they import, named as protoc-gen-es names its own. */
export function* generateFiles(
  schemas: Schema[],
  root: string,
  out: string,
  emitted?: Emitted,
): Generator<GeneratedFile> {
  const all = importsFirst(schemas);
  const uses = new Map<string, number>();
  // Without regard to case, because on macOS and Windows two such names are one file.
  const nameOf = (schema: Schema): string => schema.desc.name.toLowerCase();
  for (const schema of all) uses.set(nameOf(schema), (uses.get(nameOf(schema)) ?? 0) + 1);

  function stemOf(schema: Schema): string {
    const name = uses.get(nameOf(schema)) === 1 ? schema.desc.proto.name : containedPath(root, schema.path);
    return `${join(out, name.replace(/\.proto$/, "").replace(notInUrls, "_"))}_pb`;
  }

  function emit(schema: Schema): { module: string; types: string } {
    const stem = stemOf(schema);
    const specifiers = { module: (used: Schema): string => relativeSpecifier(stem, `${stemOf(used)}.js`) };
    const source = installedAs(schema.path)?.specifier ?? relativePath(root, schema.path);
    return {
      module: `${withSelfTypes(emitModule(schema, specifiers), stem)}\n// Source: ${quote(source)}\n`,
      types: emitDeclarations(schema, specifiers).text,
    };
  }

  for (const schema of all) {
    const places = JSON.stringify([root, ...[schema, ...visibleImports(schema)].map(stemOf)]);
    const earlier = emitted?.get(schema);
    const texts = earlier?.places === places ? earlier : { places, ...emit(schema) };
    emitted?.set(schema, texts);
    const common = { source: schema.path, total: all.length * 2 };
    yield { path: `${stemOf(schema)}.js`, text: texts.module, ...common };
    yield { path: `${stemOf(schema)}.d.ts`, text: texts.types, ...common };
  }
}

/** In this order, a bundler that watches never finds a module before those that it imports. */
function importsFirst(schemas: Schema[]): Schema[] {
  const left = new Map(withImports(schemas).map((schema) => [schema.path, schema]));
  function take({ path }: Schema): Schema[] {
    const schema = left.get(path);
    left.delete(path);
    return schema ? [...schema.imports.flatMap(take), schema] : [];
  }
  return schemas.flatMap(take).concat([...left.values()]);
}

/** Deno looks for no declarations beside a module. It reads this line as a URL, which ends at either kind of quote. */
function withSelfTypes(module: string, stem: string): string {
  const name = encodeURIComponent(basename(stem)).replaceAll("'", "%27");
  // The first line stays first, since it marks the file as ours in every release.
  return module.replace("\n", () => `\n// @ts-self-types="./${name}.d.ts"\n`);
}

/** The other .proto file of the project, if there is one, whose module a generated file would replace. */
export function replacedSource({ path, text }: GeneratedFile, root: string): string | undefined {
  const before = sourceOfOutput(path);
  return before && before !== sourceIn(text) && isFile(join(root, before)) ? before : undefined;
}

/** The .proto file that a module on disk was generated from, by its path in the project. */
export function sourceOfOutput(path: string): string | undefined {
  return isFile(path) ? sourceIn(readFileSync(path, "utf8")) : undefined;
}

function sourceIn(module: string): string | undefined {
  const [, quoted] = module.match(sourceLine) ?? [];
  return quoted && JSON.parse(quoted);
}

export function isOutput(path: string): boolean {
  return /_pb\.(?:js|d\.ts)$/.test(path);
}
