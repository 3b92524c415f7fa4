import { type Node, visitorKeys } from "oxc-parser";

/** The names that a function, a block or the module declares, each with the node that does. */
export interface Scope {
  parent?: Scope;
  /** Whether a `var` stops here. */
  holdsVars: boolean;
  names: Map<string, Node>;
}

/** Says whether to go on into the node's children. */
export type Visitor = (node: Node, scope: Scope) => boolean;

export function lookUp(name: string, from: Scope): { node: Node; scope: Scope } | undefined {
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    const node = scope.names.get(name);
    if (node) return { node, scope };
  }
  return undefined;
}

/** Children that are types, or names which refer to no variable. */
const notValues = /^(typeAnnotation|typeParameters|typeArguments|superTypeArguments|returnType|implements|label|meta)$/;
const typeOnly = /^TS(InterfaceDeclaration|TypeAliasDeclaration|DeclareFunction|IndexSignature)$/;
const functions = /^(FunctionDeclaration|FunctionExpression|ArrowFunctionExpression|StaticBlock|TSModuleBlock)$/;
const blocks = /^(BlockStatement|For(In|Of)?Statement|CatchClause|ClassExpression|SwitchStatement)$/;

const valueKeys = new Map(
  Object.entries(visitorKeys).map(([type, keys]) => [
    type,
    typeOnly.test(type) ? [] : keys.filter((key) => !notValues.test(key)),
  ]),
);
const opensScope = new Set([...valueKeys.keys()].filter((type) => functions.test(type) || blocks.test(type)));

/** Visits each node that runs, and sets its `parent`. Names are hoisted, so a scope is complete only once the walk has ended. */
export function walk(node: Node, outer: Scope, visit: Visitor, parent?: Node): void {
  node.parent = parent;
  let scope = outer;
  if (opensScope.has(node.type)) {
    // A function's body has a scope of its own, whose variables its parameters' defaults do not see.
    const holdsVars =
      functions.test(node.type) || (node.type === "BlockStatement" && functions.test(parent?.type ?? ""));
    scope = { parent: outer, holdsVars, names: new Map() };
  }
  declareNames(node, outer, scope);
  if (!visit(node, scope)) return;

  const children = node as unknown as Record<string, Node | (Node | null)[] | null>;
  for (const key of valueKeys.get(node.type) ?? []) {
    if ((key === "key" || key === "property") && !children.computed) continue;
    const child = children[key];
    const within = key === "discriminant" ? outer : scope;
    if (!Array.isArray(child)) child && walk(child, within, visit, node);
    else for (const item of child) if (item) walk(item, within, visit, node);
  }
}

function declareNames(node: Node, outer: Scope, own: Scope): void {
  switch (node.type) {
    case "ImportDeclaration":
      for (const specifier of node.specifiers) own.names.set(specifier.local.name, specifier);
      break;
    case "VariableDeclaration": {
      let scope = own;
      while (node.kind === "var" && !scope.holdsVars) scope = scope.parent as Scope;
      for (const declarator of node.declarations)
        declare(declarator.id, scope, node.kind === "const" ? declarator : node);
      break;
    }
    case "FunctionDeclaration":
    case "FunctionExpression":
    case "ArrowFunctionExpression":
      declare(node.id, node.type === "FunctionDeclaration" ? outer : own, node);
      for (const parameter of node.params) declare(parameter, own, node);
      break;
    case "CatchClause":
      declare(node.param, own, node);
      break;
    case "ClassDeclaration":
    case "ClassExpression":
    case "TSEnumDeclaration":
    case "TSModuleDeclaration":
      declare(node.id, own, node);
  }
}

function declare(pattern: Node | null, scope: Scope, by: Node): void {
  if (pattern?.type === "Identifier") scope.names.set(pattern.name, by);
  else for (const part of pattern ? partsOf(pattern) : []) declare(part, scope, by);
}

function partsOf(pattern: Node): (Node | null)[] {
  if (pattern.type === "ObjectPattern") return pattern.properties;
  if (pattern.type === "ArrayPattern") return pattern.elements;
  if (pattern.type === "Property") return [pattern.value];
  if (pattern.type === "AssignmentPattern") return [pattern.left];
  if (pattern.type === "RestElement") return [pattern.argument];
  return pattern.type === "TSParameterProperty" ? [pattern.parameter] : [];
}
