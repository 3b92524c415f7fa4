const comment = /\/\/[^\n]*|\/\*[\s\S]*?(?:\*\/|$)/;
export const quoted = /"(?:[^"\\\n]|\\[^\n])*"|'(?:[^'\\\n]|\\[^\n])*'/;
/** A comment, a string, a name with its dots, or any other character. */
export const tokens = new RegExp(`${comment.source}|${quoted.source}|[\\w.]+|[^ \\t\\n\\v\\f]`, "gu");

export function isComment(token: string): boolean {
  return token.startsWith("//") || token.startsWith("/*");
}

export interface Span {
  start: number;
  end: number;
}

export interface Token extends Span {
  text: string;
  /** The same, with the comments that protoc would attach: those on the lines above, and those after it on its line. */
  commented: Span;
}

export function tokenize(text: string): Token[] {
  const all: Token[] = [];
  let above: number | undefined;
  for (const { 0: token, index: start } of text.matchAll(tokens)) {
    const end = start + token.length;
    const before = all.at(-1)?.commented;
    if (!isComment(token)) {
      all.push({ text: token, start, end, commented: { start: above ?? start, end } });
      above = undefined;
    } else if (before && !text.slice(before.end, start).includes("\n")) before.end = end;
    else above ??= start;
  }
  return all;
}
