// protobuf-es holds a google.protobuf.Struct field as plain JSON. The tags here are those of struct.proto.
import { writeList, writeMap } from "./collections.ts";
import { writeRequired } from "./fields.ts";
import { writeMessage } from "./messages.ts";
import { writeBool, writeDouble, writeInt32 } from "./numbers.ts";
import { writeString } from "./strings.ts";
import type { WriteFields, Writer, WriteValue } from "./writer.ts";

export function writeJsonObject(writer: Writer, object: Record<string, unknown>): void {
  writeMap(writer, 10, "fields", object, 10, writeString, 18, writeBoxed, writeJsonValue);
}

/** A Value and a ListValue are messages, but what they hold is no object. */
function writeBoxed(writer: Writer, value: unknown, fields: WriteFields): void {
  writeMessage(writer, { value }, fields);
}

function writeJsonArray(writer: Writer, { value }: Record<string, unknown>): void {
  writeList(writer, 10, "values", value, writeBoxed, writeJsonValue);
}

function writeJsonValue(writer: Writer, { value }: Record<string, unknown>): void {
  const as = (tag: number, write: WriteValue, inner: WriteFields = writeJsonObject): void =>
    writeRequired(writer, tag, "value", value ?? 0, write, inner);

  if (value == null) as(8, writeInt32);
  else if (typeof value === "number") as(17, writeDouble);
  else if (typeof value === "string") as(26, writeString);
  else if (typeof value === "boolean") as(32, writeBool);
  else if (Array.isArray(value)) as(50, writeBoxed, writeJsonArray);
  else as(42, writeMessage);
}
