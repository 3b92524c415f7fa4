/** A growing buffer that holds one message. */
export interface Writer {
  bytes: Uint8Array<ArrayBuffer>;
  pos: number;
  depth: number;
  /** The name of the field being written at each depth, for error messages. */
  path: string[];
  /** The large values that are left out of `bytes`, if there are any. */
  inserts?: Inserts;
}

/** Values that go straight into the finished message. They bring their code along, so only a bundle with `bytes` has it. */
export interface Inserts {
  /** Leaves a place for `bytes` at this position. */
  add(at: number, bytes: Uint8Array): void;
  /** The size of those after `start`. */
  sizeAfter(start: number): number;
  /** Follows a move of what was written after `start`. */
  move(start: number, distance: number): void;
  /** Makes the message, from these and the rest of it. */
  join(rest: Uint8Array): Uint8Array<ArrayBuffer>;
}

/** Writes a message's fields. The compiler emits one per message. */
export type WriteFields = (writer: Writer, message: Record<string, unknown>) => void;

/** Checks and writes one value. Only messages use the last two parameters. */
export type WriteValue = (writer: Writer, value: unknown, fields: WriteFields, tag: number) => void;

/** Makes room for `size` more bytes, and gives the buffer to write them to. */
export function reserve(writer: Writer, size: number): Uint8Array {
  if (writer.pos + size > writer.bytes.length) {
    const grown = new Uint8Array(writer.pos * 2 + size + 1024);
    grown.set(writer.bytes.subarray(0, writer.pos));
    writer.bytes = grown;
  }
  return writer.bytes;
}

/** Writes a varint of up to 64 bits, given as two halves. */
export function writeVarint(writer: Writer, low: number, high = 0): void {
  const bytes = reserve(writer, 10);
  let { pos } = writer;
  while (high !== 0 || low >>> 7 !== 0) {
    bytes[pos++] = low | 0x80;
    low = (low >>> 7) | (high << 25);
    high >>>= 7;
  }
  bytes[pos++] = low;
  writer.pos = pos;
}

export function writeRaw(writer: Writer, bytes: ArrayLike<number>): void {
  reserve(writer, bytes.length).set(bytes, writer.pos);
  writer.pos += bytes.length;
}

/** Leaves one byte for a length that is not known yet. Most records need no more, so nothing is measured first. */
export function beginRecord(writer: Writer): number {
  reserve(writer, 1);
  return ++writer.pos;
}

/** Fills in the length of the record that began at `start`, and moves the record if its length needs more room. */
export function endRecord(writer: Writer, start: number): void {
  const end = writer.pos;
  let length = end - start + (writer.inserts?.sizeAfter(start) ?? 0);
  let at = start - 1;
  if (length > 0x7f) {
    const extra = ((31 - Math.clz32(length)) / 7) | 0;
    reserve(writer, extra).copyWithin(start + extra, start, end);
    writer.pos += extra;
    writer.inserts?.move(start, extra);
    for (; length > 0x7f; length >>>= 7) writer.bytes[at++] = length | 0x80;
  }
  writer.bytes[at] = length;
}
