import { type DescEnum, ScalarType } from "@bufbuild/protobuf";
import type { ScalarValue } from "@bufbuild/protobuf/reflect";
import { base64Decode } from "@bufbuild/protobuf/wire";

/** A JSON value that is no object or list. `text` keeps the digits that a number of JavaScript would round. */
export interface Leaf {
  type: string;
  text: string;
}

export const scalarName = (type: ScalarType): string => ScalarType[type].toLowerCase();

/** Reads a scalar as protobuf's JSON writes it. Throws an error that says what is expected. */
export function readScalar(scalar: ScalarType, { type, text }: Leaf): ScalarValue {
  switch (scalar) {
    case ScalarType.STRING:
      if (type === "string") return text;
      throw new Error("expected text in double quotes");
    case ScalarType.BOOL:
      if (type === "boolean") return text === "true";
      throw new Error("expected true or false");
    case ScalarType.BYTES:
      if (type === "string" && /^[\w+/-]*={0,2}$/.test(text) && text.replace(/=/g, "").length % 4 !== 1) {
        return base64Decode(text);
      }
      throw new Error('expected bytes in base64, such as "aGk="');
    case ScalarType.FLOAT:
    case ScalarType.DOUBLE:
      return readFloat(scalar, text);
    default:
      return readInteger(scalarName(scalar), text);
  }
}

const decimal = /^-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?$/;

function readFloat(scalar: ScalarType, text: string): number {
  if (/^(?:NaN|-?Infinity)$/.test(text)) return Number(text);
  if (!decimal.test(text)) throw new Error("expected a number");
  const value = scalar === ScalarType.FLOAT ? Math.fround(Number(text)) : Number(text);
  if (!Number.isFinite(value)) throw new Error(`too large for a ${scalarName(scalar)}`);
  return value;
}

function readInteger(name: string, text: string): number | bigint {
  const isExact = /^-?\d+$/.test(text);
  if (!isExact && !(decimal.test(text) && Number.isSafeInteger(Number(text)))) {
    throw new Error(`expected a whole number (${name})`);
  }
  const value = BigInt(isExact ? text : Number(text));
  const bits = name.endsWith("64") ? 64n : 32n;
  const min = /^(?:u|fixed)/.test(name) ? 0n : -(2n ** (bits - 1n));
  const max = min + 2n ** bits - 1n;
  if (value < min || value > max) throw new Error(`out of range: ${name} goes from ${min} to ${max}`);
  return bits === 64n ? value : Number(value);
}

/** Reads an enum's value, by name or by number. */
export function readEnum(desc: DescEnum, { type, text }: Leaf): number {
  if (type === "null" && desc.typeName === "google.protobuf.NullValue") return 0;
  const known = desc.values.find(({ name, number }) => (type === "number" ? `${number}` : name) === text);
  if (known) return known.number;
  if (type === "number" && desc.open) return readInteger("int32", text) as number;
  throw new Error(`expected one of ${shortList(desc.values.map(({ name }) => `"${name}"`))}`);
}

export function shortList(names: string[]): string {
  return names.slice(0, 12).join(", ") + (names.length > 12 ? ` and ${names.length - 12} more` : "");
}
