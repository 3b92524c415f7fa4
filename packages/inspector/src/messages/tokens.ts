import { hasSecret, isSecretField } from "./credentials.ts";

export interface Token {
  kind: "name" | "string" | "number" | "word" | "plain";
  text: string;
  offset: number;
  /** It is a value that holds a credential. */
  isSecret: boolean;
}

/** Text in either kind of quotes, closed or not; a bare word; a bracket or a separator; space. */
const pattern = /"[^"\\\n]*(?:\\.?[^"\\\n]*)*"?|'[^'\n]*'?|[^\s"'{}[\],:]+|[{}[\],:]|\s+/g;

/**
 * Cuts JSON into tokens, and finds its credentials. It takes broken JSON too, because a request is shown and saved as
 * it is typed. `redacted` holds more names of secret fields.
 */
export function tokenize(text: string, redacted: ReadonlySet<string>): Token[] {
  const tokens: Token[] = [];
  /** For each open bracket, whether all within it is secret. */
  const enclosing: boolean[] = [];
  const beforeColon = /\s*:/y;
  let isUnderSecret = false;

  for (const { 0: piece, index: offset } of text.matchAll(pattern)) {
    let kind: Token["kind"] = "plain";
    beforeColon.lastIndex = offset + piece.length;
    if (piece === "{" || piece === "[") {
      enclosing.push(isUnderSecret);
    } else if (piece === "}" || piece === "]" || piece === ",") {
      if (piece !== ",") enclosing.pop();
      isUnderSecret = enclosing.at(-1) ?? false;
    } else if (piece !== ":" && piece.trim()) {
      const isNumber = /^-?\d/.test(piece);
      kind = beforeColon.test(text) ? "name" : /^["']/.test(piece) ? "string" : isNumber ? "number" : "word";
    }

    if (kind === "name") {
      const name = piece.replace(/^["']|["']$/g, "");
      isUnderSecret = (enclosing.at(-1) ?? false) || redacted.has(name) || isSecretField(name);
    }
    const isValue = kind !== "plain" && kind !== "name" && !/^(?:""|0|true|false|null)$/.test(piece);
    tokens.push({ kind, text: piece, offset, isSecret: (isValue && isUnderSecret) || hasSecret(piece) });
  }
  return tokens;
}

/** The JSON with each credential emptied. */
export function blankSecrets(text: string, redacted: ReadonlySet<string>): string {
  const blank = ({ kind, text, isSecret }: Token): string => (!isSecret ? text : kind === "number" ? "0" : '""');
  return tokenize(text, redacted).map(blank).join("");
}
