// In JSON, an Any holds its message's fields, so only a registry that has the message's type can convert it.
import type { JsonValue, Message } from "@bufbuild/protobuf";
import type { Any } from "@bufbuild/protobuf/wkt";
import { expected, isObject } from "../../shared.ts";
import { checkDepth, type JsonReader } from "../read/reader.ts";
import { givenWellKnown, type JsonWriter, tagged } from "../write/writer.ts";

const ANY = "google.protobuf.Any";

function unknownType(typeUrl: unknown): never {
  throw new Error(
    `"${typeUrl}" is not in the type registry; pass its schema in the option registry, or to anyTypes for a channel`,
  );
}

export function anyToJson(writer: JsonWriter, message: unknown): JsonValue {
  const any = givenWellKnown<Any>(writer, message, ANY);
  if (!any || any.typeUrl === "") return {};
  return writer.registry ? tagged(writer, "json", writer.registry.any(writer, any)) : unknownType(any.typeUrl);
}

export function anyFromJson(reader: JsonReader, json: unknown): Message {
  checkDepth(reader);
  if (!isObject(json)) expected("an object", json);
  if (Object.keys(json).length === 0) return { $typeName: ANY, typeUrl: "", value: new Uint8Array() } as Any;
  if (typeof json["@type"] !== "string") expected('"@type"', json["@type"]);
  return reader.registry ? reader.registry.any(reader, json) : unknownType(json["@type"]);
}
