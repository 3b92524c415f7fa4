import { isUtf8 } from "node:buffer";
import { readFileSync } from "node:fs";
import { type CallExpression, type Node, type ParseResult, Visitor } from "oxc-parser";
import { displayPath } from "../../../compiler/src/index.ts";
import { nameOf, parseSource, readSyntax, scriptFile } from "../../../optimizer/src/index.ts";

/** A string that ends as the name of a generated module does. */
export interface Mention {
  specifier: string;
  /** Where it starts, after its quote. */
  start: number;
  /** The names that are taken from the module. A string that is no import has nothing here. */
  names?: string[];
  /** Those of them that run, and so cannot be mere types. */
  values: string[];
  /** Whether it stands for many modules, as in `import.meta.glob`. */
  isPattern: boolean;
  /** Whether it is in an `export *`. */
  isStar: boolean;
}

export interface Script {
  path: string;
  text: string;
  /** Latin-1 gives every byte back as it was, whatever a file that is not UTF-8 is in. */
  encoding: "utf8" | "latin1";
  mentions: Mention[];
}

const generatedName = /(["'`])([^"'`\n]*[^"'`\n/]_pb(?:\.[cm]?[jt]s|\.?\*|\.\{[\w,]+\})?)\1/g;
const patternCall = /\b(import|import\.meta\.glob(<.*>)?|require(\.context)?)\([^()]*$/;
const mockingCall = /^(mock|doMock|unmock|doUnmock|importActual|importMock|requireActual|unstable_mockModule)$/;

/** Whether a file can hold imports. Those of a page are listed, and not rewritten. */
export function mayImport(path: string): boolean {
  return scriptFile.test(path) || /\.(mdx|html)$/.test(path);
}

export function readScript(path: string): Script {
  const bytes = readFileSync(path);
  const encoding = isUtf8(bytes) ? "utf8" : "latin1";
  const text = bytes.toString(encoding);
  const matches = [...text.matchAll(generatedName)];
  const parsed = matches.length > 0 && scriptFile.test(path) ? parseSource(path, text) : undefined;
  const imports = parsed && findImports(parsed);
  const uses = readSyntax(parsed)?.uses ?? [];

  const mentions = matches.flatMap(({ index, 2: specifier }): Mention[] => {
    const comment = parsed?.comments.find(({ start, end }) => start < index && index < end);
    if (comment && !isJsDocImport(text.slice(comment.start, index))) return [];
    const before = text.slice(Math.max(0, index - 300), index);
    const isPattern = /[*{]/.test(specifier);
    // Settings are full of patterns that import nothing, such as those of files to skip.
    if (isPattern && !patternCall.test(before)) return [];
    const values = uses.flatMap((use) => (use.specifier === specifier && use.path[0]) || []);
    const names = comment ? [] : imports?.get(index);
    return [
      {
        specifier,
        start: index + 1,
        names,
        values,
        isPattern,
        isStar: /\bexport\s*(type\s*)?\*\s*from\s*$/.test(before),
      },
    ];
  });
  return { path, text, encoding, mentions };
}

export function lineAt({ text }: Script, position: number): number {
  return text.slice(0, position).split(/\r\n?|\n/).length;
}

export function placeIn(script: Script, position: number): string {
  return `${displayPath(script.path)}:${lineAt(script, position)}`;
}

function isJsDocImport(before: string): boolean {
  return before.startsWith("/**") && /(\bimport\(|@import\b[^@]*\bfrom)\s*$/.test(before);
}

/** The names that each import takes, by where its specifier starts. */
function findImports({ program }: ParseResult): Map<number, string[]> {
  const imports = new Map<number, string[]>();
  const namespaces = new Map<string | undefined, number>();
  const add = (source: Node | null | undefined, names: Node[] = []): void => {
    const taken = names.flatMap((name) => nameOf(name) ?? []);
    if (source) imports.set(source.start, taken);
  };
  new Visitor({
    ImportDeclaration({ source, specifiers }) {
      const names = specifiers.flatMap((each) => (each.type === "ImportSpecifier" ? each.imported : []));
      add(source, names);
      const all = specifiers.find(({ type }) => type === "ImportNamespaceSpecifier");
      if (all) namespaces.set(all.local.name, source.start);
    },
    TSQualifiedName({ left, right }) {
      imports.get(namespaces.get(nameOf(left)) as number)?.push(right.name);
    },
    ExportNamedDeclaration({ source, specifiers }) {
      const names = specifiers.map(({ local }) => local);
      add(source, names);
    },
    ExportAllDeclaration: ({ source }) => add(source),
    ImportExpression: ({ source }) => add(source),
    TSImportType: ({ source, qualifier }) => add(source, qualifier ? [qualifier] : []),
    TSModuleDeclaration: ({ id }) => add(id),
    CallExpression: (call) => add(isMocking(call) ? call.arguments[0] : undefined),
  }).visit(program);
  return imports;
}

function isMocking({ callee }: CallExpression): boolean {
  return callee.type === "MemberExpression" && mockingCall.test(nameOf(callee.property, callee.computed) ?? "");
}
