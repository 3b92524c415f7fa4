import { type DescField, type DescMessage, type JsonValue, ScalarType } from "@bufbuild/protobuf";
import { isWrapperDesc } from "@bufbuild/protobuf/wkt";
import { hidesJsonName } from "../../../protocol/src/index.ts";

/**
 * Parses a message's JSON so that a 64-bit integer keeps its digits, even if it is written as a number. `JSON.parse` would
 * round an id such as 1234567890123456789 to another. `nest` puts the parsed text in its place in the message.
 */
export function parseExactly(text: string, desc: DescMessage, nest: (json: JsonValue) => JsonValue): JsonValue {
  const rounded = nest(JSON.parse(text));
  if (!/\d{16}/.test(text)) return rounded;
  const quoted = nest(JSON.parse(withNumbersQuoted(text)));
  if (isWrapperDesc(desc)) return isLong(desc.fields[0]) && /^-?\d+$/.test(`${quoted}`) ? quoted : rounded;
  restoreDigits(rounded, quoted, desc, 0);
  return rounded;
}

/** The text is valid JSON. A match never spans a string, since that could overflow the stack of a regular expression. */
function withNumbersQuoted(text: string): string {
  let isInString = false;
  return text.replace(/\\.|"|-?\d[\d.eE+-]*/g, (token) => {
    if (token === '"') isInString = !isInString;
    return isInString || token === '"' ? token : `"${token}"`;
  });
}

/** Deeper than this, the message is refused anyway. */
const maxDepth = 100;

function restoreDigits(rounded: unknown, quoted: unknown, desc: DescMessage, depth: number): void {
  if (depth > maxDepth || typeof rounded !== "object" || !rounded || desc.typeName.startsWith("google.protobuf."))
    return;
  for (const field of desc.fields) {
    for (const key of new Set([field.name, field.jsonName])) {
      if (!Object.hasOwn(rounded, key) || (key === field.name && hidesJsonName(field))) continue;
      const isMany = field.fieldKind === "list" || field.fieldKind === "map";
      const [to, from] = [rounded, quoted].map((holder) => Object(isMany ? Object(holder)[key] : holder));
      for (const slot of isMany ? Object.keys(to) : [key]) {
        if (isLong(field) && typeof to[slot] === "number" && /^-?\d+$/.test(from[slot])) to[slot] = from[slot];
        else if (field.message) restoreDigits(to[slot], from[slot], field.message, depth + 1);
      }
    }
  }
}

function isLong({ message, scalar }: DescField): boolean {
  return /64/.test(ScalarType[(message && isWrapperDesc(message) ? message.fields[0].scalar : scalar) as ScalarType]);
}
