import { scratch } from "../shared.ts";
import { type Reader, readSize, varintTooLong } from "./reader.ts";

export function readInt32(reader: Reader): number {
  const { bytes } = reader;
  let { pos } = reader;
  let byte = bytes[pos++];
  let value = byte & 0x7f;
  for (let shift = 7; byte & 0x80; shift += 7) {
    if (shift > 63) varintTooLong();
    byte = bytes[pos++];
    if (shift < 32) value |= (byte & 0x7f) << shift;
  }
  reader.pos = pos;
  return value;
}

export function readUint32(reader: Reader): number {
  return readInt32(reader) >>> 0;
}

export function readSint32(reader: Reader): number {
  const zigzag = readInt32(reader);
  return (zigzag >>> 1) ^ -(zigzag & 1);
}

export function readBool(reader: Reader): boolean {
  return readSize(reader) !== 0;
}

/** Reads a varint into the scratch bytes, which makes a bigint in one step instead of one per byte. */
function loadVarint(reader: Reader, zigzag?: boolean): DataView {
  const { bytes } = reader;
  let { pos } = reader;
  let byte = bytes[pos++];
  let low = byte & 0x7f;
  let high = 0;
  for (let shift = 7; byte & 0x80; shift += 7) {
    if (shift > 63) varintTooLong();
    byte = bytes[pos++];
    const bits = byte & 0x7f;
    if (shift < 32) low |= bits << shift;
    if (shift === 28) high = bits >> 4;
    else if (shift > 28) high |= bits << (shift - 32);
  }
  reader.pos = pos;
  if (!zigzag) return load(low, high);
  const sign = -(low & 1);
  return load(((low >>> 1) | (high << 31)) ^ sign, (high >>> 1) ^ sign);
}

function load(low: number, high: number): DataView {
  scratch.setInt32(0, low, true);
  scratch.setInt32(4, high, true);
  return scratch;
}

export function readInt64(reader: Reader): bigint {
  return loadVarint(reader).getBigInt64(0, true);
}

export function readUint64(reader: Reader): bigint {
  return loadVarint(reader).getBigUint64(0, true);
}

export function readSint64(reader: Reader): bigint {
  return loadVarint(reader, true).getBigInt64(0, true);
}

export function readSfixed32(reader: Reader): number {
  const { bytes, pos } = reader;
  reader.pos += 4;
  return bytes[pos] | (bytes[pos + 1] << 8) | (bytes[pos + 2] << 16) | (bytes[pos + 3] << 24);
}

export function readFixed32(reader: Reader): number {
  return readSfixed32(reader) >>> 0;
}

export function readFloat(reader: Reader): number {
  scratch.setInt32(0, readSfixed32(reader), true);
  return scratch.getFloat32(0, true);
}

function loadFixed(reader: Reader): DataView {
  return load(readSfixed32(reader), readSfixed32(reader));
}

export function readSfixed64(reader: Reader): bigint {
  return loadFixed(reader).getBigInt64(0, true);
}

export function readFixed64(reader: Reader): bigint {
  return loadFixed(reader).getBigUint64(0, true);
}

export function readDouble(reader: Reader): number {
  return loadFixed(reader).getFloat64(0, true);
}

/** Reads a 64-bit integer as a string of digits, for `jstype = JS_STRING`. */
export function readDecimal(reader: Reader, read: (reader: Reader) => bigint): string {
  return `${read(reader)}`;
}
