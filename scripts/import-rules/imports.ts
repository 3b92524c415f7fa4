import { posix } from "node:path";
import { type ESTree, parseSync, Visitor } from "vite";

/** One import of any form: static, dynamic, of types alone, or a re-export. */
export interface Import {
  from: string;
  line: number;
  specifier: string;
  /** The file that a relative specifier names. */
  to?: string;
}

/** Paths are relative to the repository, with forward slashes. */
export function importsOf(from: string, text: string): Import[] {
  const imports: Import[] = [];
  function add({ source }: { source: ESTree.Expression | null }): void {
    const specifier = source && constantOf(source);
    if (!specifier) return;
    const to = specifier.startsWith(".") ? posix.join(posix.dirname(from), specifier.split("?")[0]) : undefined;
    imports.push({ from, line: text.slice(0, source.start).split("\n").length, specifier, to });
  }

  new Visitor({
    ImportDeclaration: add,
    ImportExpression: add,
    ExportAllDeclaration: add,
    ExportNamedDeclaration: add,
    TSImportType: add,
  }).visit(parseSync(from, text).program);
  return imports;
}

function constantOf(node: ESTree.Expression): string | undefined {
  if (node.type === "TemplateLiteral") return node.expressions.length === 0 ? node.quasis[0].value.raw : undefined;
  return node.type === "Literal" ? `${node.value}` : undefined;
}
