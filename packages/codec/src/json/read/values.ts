import { base64Decode } from "@bufbuild/protobuf/wire";
import { bool, double, float, int32, long, uint32, unicode } from "../../checks.ts";
import { expected, isObject, setEntry } from "../../shared.ts";
import type { FromJson, JsonReader } from "./reader.ts";

/** A number may be quoted. Any other string is left for its check to refuse. */
function unquoted(json: unknown): unknown {
  return typeof json === "string" && json && json.trim() === json && Number.isFinite(+json) ? +json : json;
}

export function int32FromJson(_: JsonReader, json: unknown): number {
  return int32(unquoted(json));
}

export function uint32FromJson(_: JsonReader, json: unknown): number {
  return uint32(unquoted(json));
}

function longFromJson(reader: JsonReader, json: unknown, isSigned: boolean): bigint {
  if (reader.isExact && typeof json === "number" && Math.abs(json) >= 2 ** 53) {
    throw new Error("a number this large loses digits; have the server write it as a string");
  }
  return long(json, isSigned);
}

export function int64FromJson(reader: JsonReader, json: unknown): bigint {
  return longFromJson(reader, json, true);
}

export function uint64FromJson(reader: JsonReader, json: unknown): bigint {
  return longFromJson(reader, json, false);
}

/** For `jstype = JS_STRING`. */
export function int64DigitsFromJson(reader: JsonReader, json: unknown): string {
  int64FromJson(reader, json);
  return `${json}`;
}

export function uint64DigitsFromJson(reader: JsonReader, json: unknown): string {
  uint64FromJson(reader, json);
  return `${json}`;
}

export function doubleFromJson(_: JsonReader, json: unknown): number {
  if (json === "NaN" || json === "Infinity" || json === "-Infinity") return +json;
  const number = double(unquoted(json));
  return Number.isFinite(number) ? number : expected(`the string "${number}"`, number);
}

export function floatFromJson(reader: JsonReader, json: unknown): number {
  return float(doubleFromJson(reader, json));
}

export function boolFromJson(_: JsonReader, json: unknown): boolean {
  return bool(json);
}

export function stringFromJson(_: JsonReader, json: unknown): string {
  return unicode(json);
}

export function bytesFromJson(_: JsonReader, json: unknown): Uint8Array {
  if (json instanceof Uint8Array) return json;
  return typeof json === "string" ? base64Decode(json) : expected("a base64 string", json);
}

/** `null` is a value only of google.protobuf.Value and NullValue. What reads as `null` is an enum value to skip. */
function itemFromJson<T>(reader: JsonReader, json: unknown, fromJson: FromJson<T>, takesNull?: boolean): T {
  if (json === null && !takesNull) throw new Error("an item cannot be null");
  return fromJson(reader, json);
}

export function listFromJson<T>(reader: JsonReader, json: unknown, fromJson: FromJson<T>, takesNull?: boolean): T[] {
  if (!Array.isArray(json)) expected("an array", json);
  const list: T[] = [];
  for (let i = 0; i < json.length; i++) {
    const item = itemFromJson(reader, json[i], fromJson, takesNull);
    if (item !== null) list.push(item);
  }
  return list;
}

export function mapFromJson<T>(
  reader: JsonReader,
  json: unknown,
  keyFromJson: FromJson,
  fromJson: FromJson<T>,
  takesNull?: boolean,
): Record<string, T> {
  if (!isObject(json)) expected("an object", json);
  const map: Record<string, T> = {};
  /** Those spelled otherwise than in the map, such as "01". Only they can make a key occur twice. */
  let respelled: Set<string> | undefined;
  for (const given of Object.keys(json)) {
    const key = `${keyFromJson(reader, given)}`;
    if (key !== given) {
      respelled ??= new Set();
      if (respelled.has(key) || Object.hasOwn(json, key)) throw new Error(`the key ${key} occurs twice`);
      respelled.add(key);
    }
    const value = itemFromJson(reader, json[given], fromJson, takesNull);
    if (value !== null) setEntry(map, key, value);
  }
  return map;
}

export function boolKeyFromJson(_: JsonReader, key: unknown): unknown {
  return key === "true" || key === "false" ? key : expected('the key "true" or "false"', key);
}

export function int64KeyFromJson(reader: JsonReader, key: unknown): string {
  return int64DigitsFromJson(reader, withoutLeadingZeros(key as string));
}

export function uint64KeyFromJson(reader: JsonReader, key: unknown): string {
  return uint64DigitsFromJson(reader, withoutLeadingZeros(key as string));
}

function withoutLeadingZeros(digits: string): string {
  return digits.replace(/^(-?)0+(?=\d)/, "$1").replace(/^-0$/, "0");
}
