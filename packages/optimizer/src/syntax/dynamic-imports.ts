import type { ImportExpression, Node } from "oxc-parser";
import { nameOf, type Reference } from "./references.ts";

/** What an `import()` takes from its module: the names that are picked at once, or else all of it. */
export function dynamicReferences(node: ImportExpression): Reference[] {
  const { source } = node;
  const isPlainTemplate = source.type === "TemplateLiteral" && source.expressions.length === 0;
  const specifier = isPlainTemplate ? source.quasis[0].value.cooked : nameOf(source, true);
  if (typeof specifier !== "string") return [];
  const names = pickedNames(node);
  return names ? names.map((name) => ({ specifier, path: [name] })) : [{ specifier, path: [] }];
}

function pickedNames({ parent }: Node): string[] | undefined {
  const user = parent?.parent;
  if (parent?.type === "AwaitExpression") {
    if (user?.type === "VariableDeclarator") return keysOf(user.id);
    const name = user?.type === "MemberExpression" && nameOf(user.property, user.computed);
    return name ? [name] : undefined;
  }
  const isThen = parent?.type === "MemberExpression" && nameOf(parent.property, parent.computed) === "then";
  const callback = isThen && user?.type === "CallExpression" ? user.arguments[0] : undefined;
  return callback?.type === "ArrowFunctionExpression" && callback.params[0] ? keysOf(callback.params[0]) : undefined;
}

/** The keys of an object's literal or pattern, if they can all be read off it. */
export function keysOf(node: Node): string[] | undefined {
  if (node.type !== "ObjectPattern" && node.type !== "ObjectExpression") return undefined;
  const keys = node.properties.map((each) => (each.type === "Property" ? nameOf(each.key, each.computed) : undefined));
  return keys.includes(undefined) || keys.includes("__proto__") ? undefined : (keys as string[]);
}
