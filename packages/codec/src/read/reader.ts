/** A position in the bytes of one message. */
export interface Reader {
  bytes: Uint8Array;
  pos: number;
  /** Where the innermost length-delimited record ends. */
  end: number;
  depth: number;
  /** Whether `bytes` was made for this reader alone, so that nothing else holds or changes it. */
  owned: boolean;
  /** Whether fields that the schema lacks are skipped, not kept in `$unknown`. */
  skipsUnknown?: boolean;
}

/** Reads fields up to `reader.end`, into a new message or into the one given. The compiler emits one per message. */
export type ReadFields<T = unknown> = (reader: Reader, into?: T) => T;

/** Reads one value. Only messages use the last two parameters. */
export type ReadValue<T = unknown> = (reader: Reader, fields: ReadFields<T>, into?: T) => T;

export function createReader(bytes: Uint8Array, owned = false): Reader {
  return { bytes, pos: 0, end: bytes.length, depth: 1, owned };
}

export function truncated(): never {
  throw new Error("the data is truncated");
}

/** Reads the next field's tag, or gives 0 at the end of the message. */
export function readTag(reader: Reader): number {
  const { pos, end } = reader;
  // A varint is read with no look at the end, so an overrun shows here.
  if (pos >= end) return pos > end ? truncated() : 0;
  const tag = readSize(reader);
  if (tag < 8 || tag > 0xffffffff || reader.pos - pos > 5) throw new Error("a field tag is invalid");
  return tag;
}

/** Reads a length prefix and gives the position where its record ends, which is known to lie within the data. */
export function readEnd(reader: Reader): number {
  const end = readSize(reader) + reader.pos;
  return end > reader.end ? truncated() : end;
}

/** Reads a varint without wrapping at 32 bits, so that a huge tag or length cannot pass for a small one. */
export function readSize(reader: Reader): number {
  let byte = reader.bytes[reader.pos++];
  if (byte < 0x80) return byte;
  let size = byte & 0x7f;
  for (let scale = 0x80; byte & 0x80; scale *= 0x80) {
    if (scale > 2 ** 63) varintTooLong();
    byte = reader.bytes[reader.pos++];
    size += (byte & 0x7f) * scale;
  }
  return size;
}

export function varintTooLong(): never {
  throw new Error("a varint is longer than 10 bytes");
}
