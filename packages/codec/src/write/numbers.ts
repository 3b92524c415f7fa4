import { bool, double, float, int32, uint32 } from "../checks.ts";
import { expected, scratch } from "../shared.ts";
import { reserve, type Writer, writeVarint } from "./writer.ts";

export function writeInt32(writer: Writer, value: unknown): void {
  const bits = int32(value);
  writeVarint(writer, bits, bits >> 31);
}

export function writeUint32(writer: Writer, value: unknown): void {
  writeVarint(writer, uint32(value));
}

export function writeSint32(writer: Writer, value: unknown): void {
  const bits = int32(value);
  writeVarint(writer, (bits << 1) ^ (bits >> 31));
}

export function writeBool(writer: Writer, value: unknown): void {
  writeVarint(writer, +bool(value));
}

/** Puts a 64-bit integer in the scratch bytes. Like protobuf-es, it also takes digits and exact numbers. */
function store64(value: unknown, signed: boolean): void {
  const converts = typeof value === "string" ? /^-?\d+$/.test(value) : Number.isSafeInteger(value);
  const big = converts ? BigInt(value as string) : value;
  if (typeof big !== "bigint" || big !== (signed ? BigInt.asIntN(64, big) : BigInt.asUintN(64, big))) {
    expected(signed ? "a 64-bit integer" : "an unsigned 64-bit integer", big);
  }
  scratch.setBigInt64(0, big, true);
}

const low = (): number => scratch.getInt32(0, true);
const high = (): number => scratch.getInt32(4, true);

export function writeInt64(writer: Writer, value: unknown): void {
  store64(value, true);
  writeVarint(writer, low(), high());
}

export function writeUint64(writer: Writer, value: unknown): void {
  store64(value, false);
  writeVarint(writer, low(), high());
}

export function writeSint64(writer: Writer, value: unknown): void {
  store64(value, true);
  const sign = high() >> 31;
  writeVarint(writer, (low() << 1) ^ sign, ((high() << 1) | (low() >>> 31)) ^ sign);
}

function writeWord(writer: Writer, bits: number): void {
  const bytes = reserve(writer, 4);
  const { pos } = writer;
  bytes[pos] = bits;
  bytes[pos + 1] = bits >> 8;
  bytes[pos + 2] = bits >> 16;
  bytes[pos + 3] = bits >> 24;
  writer.pos += 4;
}

function writeScratch(writer: Writer): void {
  writeWord(writer, low());
  writeWord(writer, high());
}

export function writeSfixed32(writer: Writer, value: unknown): void {
  writeWord(writer, int32(value));
}

export function writeFixed32(writer: Writer, value: unknown): void {
  writeWord(writer, uint32(value));
}

export function writeSfixed64(writer: Writer, value: unknown): void {
  store64(value, true);
  writeScratch(writer);
}

export function writeFixed64(writer: Writer, value: unknown): void {
  store64(value, false);
  writeScratch(writer);
}

export function writeFloat(writer: Writer, value: unknown): void {
  scratch.setFloat32(0, float(value), true);
  writeWord(writer, low());
}

export function writeDouble(writer: Writer, value: unknown): void {
  scratch.setFloat64(0, double(value), true);
  writeScratch(writer);
}
