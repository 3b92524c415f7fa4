// protobuf-es holds a google.protobuf.Struct field as plain JSON. The tags here are those of struct.proto.
import type { JsonObject, JsonValue } from "@bufbuild/protobuf";
import { isRecord } from "../shared.ts";
import { readMapEntry } from "./collections.ts";
import { readMessage } from "./messages.ts";
import { readBool, readDouble } from "./numbers.ts";
import { type Reader, readTag } from "./reader.ts";
import { readString } from "./strings.ts";
import { skip } from "./unknown.ts";

export function readJsonObject(reader: Reader, object: JsonObject = {}): JsonObject {
  for (let tag = readTag(reader); tag; tag = readTag(reader)) {
    if (tag === 10) readMapEntry<JsonValue>(reader, object, 10, readString, 18, readMessage, readJsonValue);
    else skip(reader, tag);
  }
  return object;
}

function readJsonArray(reader: Reader, array: JsonValue[] = []): JsonValue[] {
  for (let tag = readTag(reader); tag; tag = readTag(reader)) {
    if (tag === 10) array.push(readMessage(reader, readJsonValue));
    else skip(reader, tag);
  }
  return array;
}

function readJsonValue(reader: Reader, value: JsonValue = null): JsonValue {
  for (let tag = readTag(reader); tag; tag = readTag(reader)) {
    if (tag === 17) value = readDouble(reader);
    else if (tag === 26) value = readString(reader);
    else if (tag === 32) value = readBool(reader);
    else if (tag === 42) value = readMessage(reader, readJsonObject, isRecord(value) ? (value as JsonObject) : {});
    else if (tag === 50) value = readMessage(reader, readJsonArray, Array.isArray(value) ? value : []);
    else {
      skip(reader, tag);
      if (tag === 8) value = null;
    }
  }
  return value;
}
