// A message of wrappers.proto is its bare value in JSON.

import type { JsonValue } from "@bufbuild/protobuf";
import { checkDepth, type FromJson, type JsonReader } from "../read/reader.ts";
import { givenMessage, type JsonWriter, type ToJson } from "../write/writer.ts";

export function wrapperToJson(
  writer: JsonWriter,
  message: unknown,
  typeName: string,
  toJson: ToJson,
  zero: unknown,
): JsonValue {
  const { value = zero } = givenMessage<{ value?: unknown }>(writer, message, typeName) ?? {};
  return toJson(writer, value);
}

export function wrapperFromJson(
  reader: JsonReader,
  json: unknown,
  typeName: string,
  fromJson: FromJson,
  zero: unknown,
): object {
  checkDepth(reader);
  return { $typeName: typeName, value: json === null ? zero : fromJson(reader, json) };
}
