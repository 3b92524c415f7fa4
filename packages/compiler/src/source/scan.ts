// protoc has to be told where a file's imports are before it can parse it, so this much of the syntax is read here.
import { isComment, quoted, tokens } from "./tokens.ts";

export interface ImportStatement {
  /** The path between the quotes. */
  name: string;
  /** Where the quoted path starts and ends in the text. */
  start: number;
  end: number;
  isPublic?: boolean;
}

export interface Outline {
  package: string;
  imports: ImportStatement[];
  /** The first character outside comments and strings that is not printable ASCII. */
  stray?: { character: string; offset: number };
}

export function scan(text: string): Outline {
  const outline: Outline = { package: "", imports: [] };
  let statement: RegExpExecArray[] = [];
  let depth = 0;
  for (const match of text.matchAll(tokens)) {
    const [token] = match;
    if (isComment(token)) continue;
    if (token[0] < " " || token[0] > "~") outline.stray ??= { character: token, offset: match.index };
    else if (token === "{") depth++;
    else if (token === "}") depth--;
    else if (token === ";") record(outline, statement);
    else {
      if (depth === 0) statement.push(match);
      continue;
    }
    if (statement.length > 0) statement = [];
  }
  return outline;
}

/** A string in quotes, at any depth. */
export interface StringLiteral {
  literal: string;
  start: number;
  isBytesDefault: boolean;
}

export function* stringLiterals(text: string): Generator<StringLiteral> {
  /** The statement so far, without its strings. */
  let statement = "";
  /** Of square brackets, in which an option's braces end no statement. */
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(tokens)) {
    if (isComment(token)) continue;
    if (/^["']./.test(token)) {
      const isBytesDefault = /^(?:\w+ )?bytes \w+ = .*[[,] default = $/.test(statement);
      yield { literal: token, start: index, isBytesDefault };
    } else {
      depth += token === "[" ? 1 : token === "]" ? -1 : 0;
      statement = depth === 0 && /^[{};]/.test(token) ? "" : `${statement}${token} `;
    }
  }
}

function record(outline: Outline, [keyword, ...rest]: RegExpExecArray[]): void {
  if (keyword?.[0] === "package") outline.package = rest.map(([token]) => token).join("");
  if (keyword?.[0] !== "import") return;
  // Adjacent strings are one string. They follow `public`, `weak` or `option`, if that is there.
  const strings = /^\w/.test(rest[0]?.[0] ?? "") ? rest.slice(1) : rest;
  const last = strings.at(-1);
  // Anything else is a syntax error, which protoc words better.
  if (!last || !strings.every(([token]) => quoted.test(token))) return;
  const name = strings.map(([token]) => unquote(token)).join("");
  outline.imports.push({
    name,
    start: strings[0].index,
    end: last.index + last[0].length,
    isPublic: rest[0][0] === "public",
  });
}

/** Escapes stand for bytes, and the bytes are UTF-8. */
function unquote(literal: string): string {
  const bytes = Buffer.from(literal.slice(1, -1))
    .toString("latin1")
    .replace(/\\(?:x([\da-f]{1,2})|([0-7]{1,3})|u([\da-f]{4})|([\\'"?]))/gi, (_, hex, octal, unit, self) => {
      if (unit) return Buffer.from(String.fromCharCode(Number.parseInt(unit, 16))).toString("latin1");
      return self ?? String.fromCharCode(hex ? Number.parseInt(hex, 16) : Number.parseInt(octal, 8));
    });
  return Buffer.from(bytes, "latin1").toString();
}
