import type { Fields } from "../../../protocol/src/index.ts";

/** Tells the peer that we use no table, which suits any size that its settings may ask for (RFC 7541, 4.2). */
const noTable = "\x20";
const literalField = "\x00";

/**
 * Encodes a header block as plain literals. Strangers share the connection, and with a table one caller's sizes would
 * tell about another's secrets (RFC 7541, 7.1).
 */
export function encodeHeaders(fields: Fields): Buffer {
  let block = noTable;
  for (const [name, value] of fields) block += literalField + lengthOf(name) + name + lengthOf(value) + value;
  return Buffer.from(block, "latin1");
}

function lengthOf({ length }: string): string {
  if (length < 127) return String.fromCharCode(length);
  let coded = "\x7f";
  let rest = length - 127;
  for (; rest >= 128; rest >>= 7) coded += String.fromCharCode(128 | (rest & 127));
  return coded + String.fromCharCode(rest);
}
