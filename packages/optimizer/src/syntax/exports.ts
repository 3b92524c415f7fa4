import type { Node, Program } from "oxc-parser";
import { type Follow, nameOf, type Reference } from "./references.ts";
import type { Scope } from "./walk.ts";

export interface Exports {
  /** Each exported name, with the import that it passes on, if it does. */
  named: Map<string, Reference | undefined>;
  /** The specifiers of `export *`. */
  stars: string[];
}

export function findExports({ body }: Program, scope: Scope, follow: Follow): Exports {
  const exports: Exports = { named: new Map(), stars: [] };
  const add = (name: Node, reference?: Reference): unknown => exports.named.set(nameOf(name) as string, reference);

  for (const node of body) {
    if ("exportKind" in node && node.exportKind === "type") continue;
    if (node.type === "ExportDefaultDeclaration") exports.named.set("default", follow(node.declaration, scope));
    if (node.type === "ExportAllDeclaration") {
      if (node.exported) add(node.exported, { specifier: node.source.value, path: [] });
      else exports.stars.push(node.source.value);
    }
    if (node.type !== "ExportNamedDeclaration") continue;
    for (const { local, exported, exportKind } of node.specifiers) {
      if (exportKind === "type") continue;
      add(
        exported,
        node.source ? { specifier: node.source.value, path: [nameOf(local) as string] } : follow(local, scope),
      );
    }
    const { declaration } = node;
    for (const [name, by] of declaration ? scope.names : []) {
      if (by.start < node.start || by.end > node.end) continue;
      exports.named.set(name, by.type === "VariableDeclarator" ? follow(by.id, scope) : undefined);
    }
  }
  return exports;
}
