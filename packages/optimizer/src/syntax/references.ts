import type { ImportDeclaration, Node, Span } from "oxc-parser";
import { lookUp, type Scope } from "./walk.ts";

/** What an expression reads from another module: `ns.PointSchema.typeName` has a path of two names. */
export interface Reference {
  specifier: string;
  path: string[];
}

export interface Located extends Reference {
  /** At each index, the expression for that many of the names. One that an import or an alias spans has none. */
  spans: (Span | undefined)[];
}

/** Follows an expression to the import that it reads, if it does no more than that. */
export type Follow = (node: Node, scope: Scope) => Located | undefined;

/** The text of a name, be it an identifier or a string. */
export function nameOf(node: Node, computed?: boolean): string | undefined {
  if (node.type === "Literal") return typeof node.value === "string" ? node.value : undefined;
  return node.type === "Identifier" && !computed ? node.name : undefined;
}

const wrappers = new Set([
  "ChainExpression",
  "TSAsExpression",
  "TSSatisfiesExpression",
  "TSNonNullExpression",
  "TSInstantiationExpression",
  "TSTypeAssertion",
]);

/** Not the node itself, which would keep its whole tree in memory for the rest of the build. */
const spanOf = ({ start, end }: Node): Span => ({ start, end });

/** An expression without what only changes its type. */
export function unwrapped(node: Node): Node {
  return wrappers.has(node.type) ? unwrapped((node as { expression: Node }).expression) : node;
}

export function createFollow(imports: ImportDeclaration[]): Follow {
  const imported = new Map<Node, Reference>();
  for (const { source, specifiers } of imports) {
    for (const each of specifiers) {
      const name = each.type === "ImportSpecifier" ? (nameOf(each.imported) as string) : "default";
      imported.set(each, { specifier: source.value, path: each.type === "ImportNamespaceSpecifier" ? [] : [name] });
    }
  }
  /** The aliases being followed, in case they form a ring. */
  const open = new Set<Node>();

  function followName(name: string, from: Scope): Reference | undefined {
    const { node, scope } = lookUp(name, from) ?? {};
    if (node?.type !== "VariableDeclarator") return node && imported.get(node);
    if (node.id.type !== "Identifier" || !node.init || open.has(node)) return undefined;
    open.add(node);
    const reference = follow(node.init, scope as Scope);
    open.delete(node);
    return reference;
  }

  function follow(expression: Node, scope: Scope): Located | undefined {
    const node = unwrapped(expression);
    if (node.type === "Identifier") {
      const reference = followName(node.name, scope);
      if (!reference) return undefined;
      const { specifier, path } = reference;
      return { specifier, path, spans: [...path.map(() => undefined), spanOf(node)] };
    }
    if (node.type === "MemberExpression") {
      const name = nameOf(node.property, node.computed);
      const object = name === undefined ? undefined : follow(node.object, scope);
      if (!object) return undefined;
      return {
        specifier: object.specifier,
        path: [...object.path, name as string],
        spans: [...object.spans, spanOf(node)],
      };
    }
    // Vue's templates read each import through `unref`, which gives back what is no ref.
    if (node.type !== "CallExpression" || node.arguments.length !== 1) return undefined;
    const callee = follow(node.callee, scope);
    return callee?.specifier === "vue" && `${callee.path}` === "unref" ? follow(node.arguments[0], scope) : undefined;
  }

  return follow;
}
