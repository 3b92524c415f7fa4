import type { Node } from "oxc-parser";
import { nameOf } from "./references.ts";

/** Whether a node runs only if `import.meta.env.DEV` holds. Some bundlers have put `false` in its place by now. */
export function isDevOnly(node: Node): boolean {
  const { parent } = node;
  if (!parent) return false;
  const isBranch = parent.type === "IfStatement" || parent.type === "ConditionalExpression";
  if (isBranch && parent.consequent === node && needsDev(parent.test)) return true;
  return (isAnd(parent) && parent.right === node && needsDev(parent.left)) || isDevOnly(parent);
}

function isAnd(node: Node): node is Node & { type: "LogicalExpression" } {
  return node.type === "LogicalExpression" && node.operator === "&&";
}

function needsDev(test: Node): boolean {
  if (isAnd(test)) return needsDev(test.left) || needsDev(test.right);
  return (test.type === "Literal" && test.value === false) || spelled(test) === "import.meta.env.DEV";
}

function spelled(node: Node): string {
  if (node.type === "MemberExpression") return `${spelled(node.object)}.${nameOf(node.property, node.computed)}`;
  return node.type === "MetaProperty" ? `${node.meta.name}.${node.property.name}` : "";
}
