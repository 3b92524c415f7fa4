import type { Span, Token } from "../source/tokens.ts";
import { depthOf } from "./statements.ts";

/** A name as a file writes it. */
export interface Use {
  kind: "type" | "option";
  name: string;
  /** The full name of what it is written in, from which it is looked up outwards. */
  scope: string;
  offset: number;
}

/** A piece of text that cannot compile without the names that it uses, and that the rest can do without. */
export interface Part extends Span {
  uses: Use[];
  /** The comma that parts it from the one before. */
  comma?: Span;
  /** The full name of the option that it declares, if it does. */
  declares?: string;
}

/** Parts in brackets, which must go when the last of them does. */
export interface Group extends Span {
  parts: Part[];
}

export function useOf(kind: Use["kind"], tokens: Token[], scope: string): Use[] {
  const name = tokens.map(({ text }) => text).join("");
  return /^\.?[A-Za-z_][\w.]*$/.test(name) ? [{ kind, name, scope, offset: tokens[0].start }] : [];
}

/** The groups of one option, `name = value`, which fills `span`. */
export function optionGroups(tokens: Token[], span: Span, scope: string): Group[] {
  return [{ ...span, parts: [{ ...span, uses: namesOf(tokens, scope) }] }, ...entryGroups(tokens, scope)];
}

/** The groups of a field's or a value's options, `[a = 1, (b) = 2]`. */
export function listGroups(tokens: Token[], scope: string): Group[] {
  const items: { comma?: Span; tokens: Token[] }[] = [{ tokens: [] }];
  let depth = 0;
  for (const token of tokens.slice(1, -1)) {
    depth += depthOf(token);
    if (depth === 0 && token.text === ",") items.push({ comma: spanOf([token]), tokens: [] });
    else items[items.length - 1].tokens.push(token);
  }
  if (items.some((item) => item.tokens.length === 0)) return [];
  const parts = items.map(({ comma, tokens }) => ({ ...spanOf(tokens), comma, uses: namesOf(tokens, scope) }));
  return [{ ...spanOf(tokens), parts }, ...items.flatMap((item) => entryGroups(item.tokens, scope))];
}

/** What a list of tokens has in parentheses. */
export function parenthesized(tokens: Token[]): Token[][] {
  return tokens.flatMap(({ text }, at) => (text === "(" ? [tokens.slice(at + 1, indexOf(tokens, ")", at))] : []));
}

function namesOf(option: Token[], scope: string): Use[] {
  return parenthesized(option.slice(0, indexOf(option, "=", 0))).flatMap((name) => useOf("option", name, scope));
}

/** An option's value is in the text format, where `[a.b]: value` sets an extension and `[host/a.B] { … }` an `Any`. */
function entryGroups(tokens: Token[], scope: string): Group[] {
  return tokens.flatMap(({ text }, at) => {
    if (text !== "[" || tokens[at - 1]?.text === ":") return [];
    const close = indexOf(tokens, "]", at);
    const key = tokens.slice(at + 1, close);
    const slash = key.findLastIndex((token) => token.text === "/");
    const uses = useOf(slash < 0 ? "option" : "type", key.slice(slash + 1), scope);
    const span = spanOf(tokens.slice(at, endOfValue(tokens, close + 1)));
    return uses.length > 0 ? [{ ...span, parts: [{ ...span, uses }] }] : [];
  });
}

/** The index after a value in the text format, with its colon and its separator. */
function endOfValue(tokens: Token[], from: number): number {
  let at = from;
  const skip = (pattern: RegExp): boolean => pattern.test(tokens[at]?.text ?? "") && ++at > 0;
  skip(/^:$/);
  skip(/^-$/);
  for (let depth = 0; at < tokens.length; ) {
    depth += depthOf(tokens[at++]);
    if (depth <= 0) break;
  }
  // An exponent's sign and adjacent strings are tokens of their own.
  if (skip(/^[+-]$/)) at++;
  while (skip(/^["']/));
  skip(/^[,;]$/);
  return at;
}

export function indexOf(tokens: Token[], text: string, from: number): number {
  let at = from;
  while (at < tokens.length && tokens[at].text !== text) at++;
  return at;
}

function spanOf(tokens: Token[]): Span {
  return { start: tokens[0].start, end: tokens[tokens.length - 1].end };
}
