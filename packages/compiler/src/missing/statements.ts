import { type Token, tokenize } from "../source/tokens.ts";

/** A statement, which ends in `;` or in a block of more. */
export interface Statement {
  /** What comes before that end. */
  head: Token[];
  last: Token;
  body?: Statement[];
}

const nesting: Record<string, number> = { "{": 1, "[": 1, "<": 1, "}": -1, "]": -1, ">": -1 };

/** How a token changes the depth of brackets. */
export function depthOf({ text }: Token): number {
  return text.length === 1 ? (nesting[text] ?? 0) : 0;
}

/** Splits a file into its statements. It takes any text, and leaves syntax errors for protoc to word. */
export function parseStatements(text: string): Statement[] {
  const top: Statement[] = [];
  const blocks: Statement[] = [];
  let head: Token[] = [];
  let depth = 0;
  for (const token of tokenize(text)) {
    const opensBlock = token.text === "{" && head[0]?.text !== "option";
    if (depth > 0 || !(opensBlock || token.text === ";" || token.text === "}")) {
      depth += depthOf(token);
      head.push(token);
      continue;
    }
    const block = blocks.at(-1);
    if (token.text !== "}") {
      const statement = { head, last: token, body: opensBlock ? [] : undefined };
      if (head.length > 0) (block?.body ?? top).push(statement);
      if (opensBlock) blocks.push(statement);
    } else if (block) {
      block.last = token;
      blocks.pop();
    }
    head = [];
    depth = 0;
  }
  return top;
}
