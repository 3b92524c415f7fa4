import MagicString from "magic-string";
import { type Node, type Program, parseSync, Visitor } from "oxc-parser";
import type { Plugin } from "vite";

const ARITHMETIC = /^\d[\d\s*<-]*$/;

/** Writes a file's own numeric constants where they are read. An app's bundler would keep a variable for each. */
export function inlineConstants(): Plugin {
  return {
    name: "inline-constants",
    renderChunk(code, { fileName }) {
      const { program } = parseSync(fileName, code);
      const { mentions, reads } = survey(program);
      const edited = new MagicString(code);
      for (const { id, init } of program.body.flatMap((s) =>
        s.type === "VariableDeclaration" ? s.declarations : [],
      )) {
        const value = init ? code.slice(init.start, init.end) : "";
        if (id.type !== "Identifier" || !ARITHMETIC.test(value)) continue;
        const uses = mentions.filter((node) => node.name === id.name && node.start !== id.start);
        // Any other mention may export the name, assign to it or shadow it.
        if (!uses.every(({ start }) => reads.has(start))) continue;
        for (const { start, end } of uses) edited.update(start, end, /\D/.test(value) ? `(${value})` : value);
      }
      return edited.hasChanged() ? edited.toString() : null;
    },
  };
}

/** Finds every identifier, and the starts of those that are only read, as an operand or an argument. */
function survey(program: Program): { mentions: (Node & { name: string })[]; reads: Set<number> } {
  const mentions: (Node & { name: string })[] = [];
  const operands: Node[] = [];
  new Visitor({
    Identifier: (node) => mentions.push(node),
    BinaryExpression: ({ left, right }) => operands.push(left, right),
    ConditionalExpression: ({ consequent, alternate }) => operands.push(consequent, alternate),
    AssignmentExpression: ({ right }) => operands.push(right),
    CallExpression: (call) => operands.push(...call.arguments),
  }).visit(program);
  return { mentions, reads: new Set(operands.filter(({ type }) => type === "Identifier").map(({ start }) => start)) };
}
