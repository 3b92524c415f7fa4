// Like protobuf-es, these check a value's type and not its range.
import type { JsonObject, JsonValue } from "@bufbuild/protobuf";
import { base64Encode } from "@bufbuild/protobuf/wire";
import { expected, setEntry } from "../../shared.ts";
import { type JsonWriter, type ToJson, tagged } from "./writer.ts";

function zeroOrRefuse<T>(writer: JsonWriter, value: unknown, zero: T, what: string): T {
  return value === undefined && writer.lenient ? zero : expected(what, value);
}

export function stringToJson(writer: JsonWriter, value: unknown): string {
  return typeof value === "string" ? value : zeroOrRefuse(writer, value, "", "a string");
}

export function boolToJson(writer: JsonWriter, value: unknown): boolean {
  return typeof value === "boolean" ? value : zeroOrRefuse(writer, value, false, "a boolean");
}

/** For every 32-bit integer. */
export function intToJson(writer: JsonWriter, value: unknown): number {
  return typeof value === "number" ? value : zeroOrRefuse(writer, value, 0, "a number");
}

/** For `float` and `double`. JSON has no NaN and no infinity, so those are strings. */
export function floatToJson(writer: JsonWriter, value: unknown): number | string {
  const number = intToJson(writer, value);
  return Number.isFinite(number) ? number : `${number}`;
}

/** For every 64-bit integer. */
export function longToJson(writer: JsonWriter, value: unknown): string {
  const isLong = typeof value === "bigint" || typeof value === "string" || Number.isInteger(value);
  return isLong ? `${value}` : zeroOrRefuse(writer, value, "0", "a 64-bit integer");
}

export function bytesToJson(writer: JsonWriter, value: unknown): JsonValue {
  const base64 = value instanceof Uint8Array ? base64Encode(value) : zeroOrRefuse(writer, value, "", "a Uint8Array");
  return tagged(writer, "bytes", base64);
}

/** Whether a `bytes` field without presence is set. */
export function hasBytes(value: unknown): boolean {
  return !(value instanceof Uint8Array) || value.length > 0;
}

export function listToJson(writer: JsonWriter, list: ArrayLike<unknown>, toJson: ToJson): JsonValue[] {
  const json: JsonValue[] = [];
  for (let i = 0; i < list.length; i++) json.push(toJson(writer, list[i]));
  return json;
}

/** Sets the key itself, since only listing a map's keys tells whether it is empty, and that is costly. */
export function mapToJson(
  writer: JsonWriter,
  json: JsonObject,
  key: string,
  map: Record<string, unknown>,
  toJson: ToJson,
): void {
  const keys = Object.keys(map);
  if (keys.length === 0 && !writer.zeros) return;
  const entries: JsonObject = {};
  for (const each of keys) setEntry(entries, each, toJson(writer, map[each]));
  setEntry(json, key, tagged(writer, "map", entries));
}
