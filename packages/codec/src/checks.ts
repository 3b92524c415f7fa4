// The ranges of scalar values. Each check gives back the value that it accepts.
import { expected } from "./shared.ts";

export function int32(value: unknown): number {
  return typeof value === "number" && (value | 0) === value ? value : expected("a 32-bit integer", value);
}

export function uint32(value: unknown): number {
  return typeof value === "number" && value >>> 0 === value ? value : expected("an unsigned 32-bit integer", value);
}

export function float(value: unknown): number {
  const fits = typeof value === "number" && Number.isFinite(Math.fround(value)) === Number.isFinite(value);
  return fits ? value : expected("a 32-bit float", value);
}

export function double(value: unknown): number {
  return typeof value === "number" ? value : expected("a number", value);
}

export function bool(value: unknown): boolean {
  return typeof value === "boolean" ? value : expected("a boolean", value);
}

/** A string that UTF-8 can hold. */
export function unicode(value: unknown): string {
  if (typeof value !== "string") expected("a string", value);
  if ((value as { isWellFormed?(): boolean }).isWellFormed?.() ?? !/\p{Cs}/u.test(value)) return value;
  throw new Error("a string has half of a surrogate pair");
}

/** Like protobuf-es, it takes a number or a string that `BigInt` can convert. */
export function long(value: unknown, signed: boolean): bigint {
  try {
    if (typeof value === "string" ? value : typeof value === "number" || typeof value === "bigint") {
      const big = BigInt(value as string);
      if (big === (signed ? BigInt.asIntN(64, big) : BigInt.asUintN(64, big))) return big;
    }
  } catch {
    // BigInt's own error quotes the value.
  }
  return expected(signed ? "a 64-bit integer" : "an unsigned 64-bit integer", value);
}

/** `numbers` are the values of a closed enum. An open one has none, and takes any. */
export function enumNumber(value: unknown, numbers?: number[]): number {
  return !numbers || numbers.includes(value as number) ? int32(value) : expected("a value of the enum", value);
}

/** Refuses what is not a whole message of this type, such as an init object. */
export function checkType(message: unknown, typeName: string): void {
  if ((message as { $typeName?: string } | null)?.$typeName === typeName) return;
  throw new Error(`expected a message with the $typeName "${typeName}", as create() makes it`);
}
