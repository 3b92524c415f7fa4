import { fromByteString, toByteString } from "../shared/bytes.ts";

/**
 * Reads a block of `name: value` lines into `fields`, by default a new `Headers`. A line that HTTP does not allow is
 * skipped, so that it cannot hide the status beside it.
 */
export function parseTrailers(block: Uint8Array, fields: Headers = new Headers()): Headers {
  for (const line of toByteString(block).split(/[\r\n]+/)) {
    const colon = line.indexOf(":");
    try {
      if (colon > 0) fields.append(line.slice(0, colon).trim(), line.slice(colon + 1));
    } catch {}
  }
  return fields;
}

/** Writes a block of `name: value` lines, without a frame's prefix. Line breaks in a field become spaces. */
export function formatTrailers(fields: Iterable<readonly [name: string, value: string]>): Uint8Array<ArrayBuffer> {
  let block = "";
  for (const [name, value] of fields) {
    // Characters above U+00FF go too: cut to one byte, they could turn into a line break.
    block += `${`${name.toLowerCase()}: ${value}`.replace(/[^\t -\xff]/g, " ")}\r\n`;
  }
  return fromByteString(block);
}
