// The messages of struct.proto are plain JSON. protobuf-es also holds a Struct so, unless it is in a Value.
import type { JsonObject, JsonValue } from "@bufbuild/protobuf";
import type { ListValue, Struct, Value } from "@bufbuild/protobuf/wkt";
import { expected, isObject, mapValues } from "../../shared.ts";
import { toStruct, toValue } from "../../struct.ts";
import { checkDepth, type JsonReader } from "../read/reader.ts";
import { givenWellKnown, type JsonWriter, tagged } from "../write/writer.ts";

const finite = (number: number): number => (Number.isFinite(number) ? number : expected("a finite number", number));

function unbox({ kind }: Value): JsonValue {
  if (kind.case === "structValue") return mapValues(kind.value.fields, unbox);
  if (kind.case === "listValue") return kind.value.values.map(unbox);
  if (kind.case === "numberValue") return finite(kind.value);
  if (kind.case === "stringValue" || kind.case === "boolValue") return kind.value;
  return kind.case === "nullValue" ? null : expected("the kind of a google.protobuf.Value", undefined);
}

export function structToJson(writer: JsonWriter, message: unknown): JsonValue {
  const struct = givenWellKnown<Struct>(writer, message, "google.protobuf.Struct");
  return tagged(writer, "json", struct ? mapValues(struct.fields, unbox) : {});
}

export function valueToJson(writer: JsonWriter, message: unknown): JsonValue {
  const value = givenWellKnown<Value>(writer, message, "google.protobuf.Value");
  return tagged(writer, "json", unbox(value ?? toValue(undefined)));
}

export function listValueToJson(writer: JsonWriter, message: unknown): JsonValue {
  const list = givenWellKnown<ListValue>(writer, message, "google.protobuf.ListValue");
  return tagged(writer, "json", list?.values.map(unbox) ?? []);
}

function copyToJson(value: unknown): JsonValue {
  if (typeof value === "string" || typeof value === "boolean" || value === null) return value;
  if (typeof value === "number") return finite(value);
  if (Array.isArray(value)) return Array.from(value, copyToJson);
  return isObject(value) ? mapValues(value, copyToJson) : expected("a JSON value", value);
}

/** For a Struct that is held as JSON. */
export function objectToJson(writer: JsonWriter, object: unknown): JsonValue {
  return tagged(writer, "json", isObject(object) ? mapValues(object, copyToJson) : {});
}

/** Each value counts as one level of nesting. */
function copyFromJson(reader: JsonReader, json: unknown, level: number): JsonValue {
  checkDepth(reader, level);
  if (typeof json === "string" || typeof json === "number" || typeof json === "boolean" || json === null) return json;
  const copy = (item: unknown): JsonValue => copyFromJson(reader, item, level + 1);
  if (Array.isArray(json)) return Array.from(json, copy);
  return isObject(json) ? mapValues(json, copy) : expected("a JSON value", json);
}

/** For a Struct that is held as JSON. */
export function objectFromJson(reader: JsonReader, json: unknown): JsonObject {
  return isObject(json) ? (copyFromJson(reader, json, 1) as JsonObject) : expected("an object", json);
}

export function structFromJson(reader: JsonReader, json: unknown): Struct {
  return toStruct(objectFromJson(reader, json));
}

export function valueFromJson(reader: JsonReader, json: unknown): Value {
  return toValue(copyFromJson(reader, json, 2));
}

export function listValueFromJson(reader: JsonReader, json: unknown): ListValue {
  if (!Array.isArray(json)) expected("an array", json);
  return toValue(copyFromJson(reader, json, 1)).kind.value as ListValue;
}
