import type { CallExpression, Node, ParseResult } from "oxc-parser";
import { isDevOnly } from "./dev-only.ts";
import { dynamicReferences, keysOf } from "./dynamic-imports.ts";
import { type Exports, findExports } from "./exports.ts";
import { createFollow, type Follow, type Located, nameOf, unwrapped } from "./references.ts";
import { type Scope, walk } from "./walk.ts";

/** One place where a module reads an import. */
export interface Use extends Located {
  start: number;
  /**
   * `alias` starts a `const` at the top of the module, and `local` one further in. Their own uses are listed too.
   * `idle` has no effect. `shorthand` is a value that is also a property's name.
   */
  role: "value" | "shorthand" | "alias" | "local" | "idle";
  isDevOnly: boolean;
  /** The call of which it is the callee or an argument. */
  call?: Call;
}

export interface Call {
  callee?: Use;
  /** The name after the callee's last dot. */
  method?: string;
  args: (Use | undefined)[];
  /** The keys of the last argument, if that is an object's literal. */
  lastKeys?: string[];
}

/** What a module does with its imports. */
export interface Syntax extends Exports {
  uses: Use[];
  specifiers: string[];
  /** Where the first statement starts that has another module evaluated. */
  firstImport: number;
}

/** Gives nothing for code that nests too deeply to be walked. */
export function readSyntax(parsed: ParseResult | undefined): Syntax | undefined {
  try {
    return parsed && findUses(parsed);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}

function findUses({ program }: ParseResult): Syntax {
  const top: Scope = { holdsVars: true, names: new Map() };
  const starts: [Node, Scope][] = [];
  walk(program, top, (node, scope) => {
    if (node.type === "Identifier" || node.type === "ImportExpression") starts.push([node, scope]);
    return node.type !== "ImportDeclaration" && node.type !== "ExportSpecifier" && node.type !== "ExportAllDeclaration";
  });

  const follow = createFollow(program.body.filter((node) => node.type === "ImportDeclaration"));
  const calls = new Map<Node, Call>();

  function usesAt(start: Node, scope: Scope): Use[] {
    if (start.type === "ImportExpression") {
      return dynamicReferences(start).map((each) => ({
        ...each,
        spans: [],
        start: start.start,
        role: "value",
        isDevOnly: isDevOnly(start),
      }));
    }
    if (!follow(start, scope)) return [];
    // The use is the longest expression around the name that still only reads the import.
    let node: Node = start;
    while (node.parent && isPartOf(node, node.parent) && follow(node.parent, scope)) node = node.parent;
    const parent = node.parent as Node;
    const { specifier, path, spans } = follow(node, scope) as Located;
    if (parent.type === "VariableDeclarator" && parent.id === node) return [];
    const role = roleOf(parent, node, scope, follow);
    const use: Use = { specifier, path, spans, start: start.start, role, isDevOnly: isDevOnly(node) };
    if (parent.type === "CallExpression") joinCall(use, node, parent);
    return [use];
  }

  function joinCall(use: Use, node: Node, { callee, arguments: args }: CallExpression): void {
    if (args.some(({ type }) => type === "SpreadElement")) return;
    const member = unwrapped(callee);
    use.call = calls.get(callee) ?? {
      method: member.type === "MemberExpression" && !member.computed ? nameOf(member.property) : undefined,
      args: args.map(() => undefined),
      lastKeys: args.length > 0 ? keysOf(unwrapped(args[args.length - 1])) : undefined,
    };
    calls.set(callee, use.call);
    if (node === callee) use.call.callee = use;
    else use.call.args[(args as Node[]).indexOf(node)] = use;
  }

  const uses = starts.flatMap(([node, scope]) => usesAt(node, scope));
  const imports = program.body.flatMap((node) =>
    "source" in node && node.source ? [{ specifier: node.source.value, start: node.start }] : [],
  );
  const specifiers = [...new Set([...imports, ...uses].map(({ specifier }) => specifier))];
  return { ...findExports(program, top, follow), uses, specifiers, firstImport: imports[0]?.start ?? 0 };
}

/** A callee is not part of what its call gives, not even for `unref`. */
function isPartOf(node: Node, parent: Node): boolean {
  return parent.type !== "CallExpression" || parent.callee !== node;
}

function roleOf(parent: Node, node: Node, scope: Scope, follow: Follow): Use["role"] {
  if (parent.type === "ExportDefaultDeclaration") return "alias";
  if (parent.type === "Property" && parent.shorthand) return "shorthand";
  if (parent.type === "VariableDeclarator" && parent.id.type === "Identifier") {
    const outer = parent.parent;
    if (outer?.type === "VariableDeclaration" && outer.kind === "const") return scope.parent ? "local" : "alias";
  }
  // Outside its runes mode, Svelte lists all that an expression reads, to subscribe to what is state among it.
  if (parent.type === "SequenceExpression" && parent.expressions.at(-1) !== node) return "idle";
  const callee = parent.type === "CallExpression" && parent.callee !== node && follow(parent.callee, scope);
  const isRead = callee && callee.specifier === "svelte/internal/client" && `${callee.path}` === "deep_read_state";
  return isRead ? "idle" : "value";
}
