// Between plain JSON and the messages of struct.proto. Nothing is checked: what JSON lacks is a Value of no kind.
import type { JsonObject, JsonValue } from "@bufbuild/protobuf";
import type { Struct, Value } from "@bufbuild/protobuf/wkt";
import { isObject, mapValues } from "./shared.ts";

export function toStruct(json: unknown): Struct {
  return { $typeName: "google.protobuf.Struct", fields: isObject(json) ? mapValues(json, toValue) : {} };
}

export function toValue(json: unknown): Value {
  return { $typeName: "google.protobuf.Value", kind: kindOf(json) };
}

function kindOf(value: unknown): Value["kind"] {
  if (typeof value === "number") return { case: "numberValue", value };
  if (typeof value === "string") return { case: "stringValue", value };
  if (typeof value === "boolean") return { case: "boolValue", value };
  if (value === null) return { case: "nullValue", value: 0 };
  if (isObject(value)) return { case: "structValue", value: toStruct(value) };
  if (!Array.isArray(value)) return { case: undefined };
  return { case: "listValue", value: { $typeName: "google.protobuf.ListValue", values: Array.from(value, toValue) } };
}

export function fromStruct({ fields }: Struct): JsonObject {
  return mapValues(fields, fromValue);
}

function fromValue({ kind }: Value): JsonValue {
  if (kind.case === "structValue") return fromStruct(kind.value);
  if (kind.case === "listValue") return kind.value.values.map(fromValue);
  return kind.case === "nullValue" || kind.case === undefined ? null : kind.value;
}
