import type { JsonReadOptions, JsonValue, JsonWriteOptions, JsonWriteStringOptions } from "@bufbuild/protobuf";
import { parseJson } from "../json/read/parse.ts";
import { decodeJson, type FromJson, type RegistryReader } from "../json/read/reader.ts";
import { encodeJson, type JsonWriteSettings, type ToJson } from "../json/write/writer.ts";

interface JsonWritable extends JsonWriteSettings {
  typeName: string;
  toJson: ToJson;
}

interface JsonReadable {
  typeName: string;
  fromJson: FromJson;
  registry?: RegistryReader;
}

export function toJsonTwin(type: JsonWritable, message: unknown, options?: Partial<JsonWriteOptions>): JsonValue {
  return encodeJson(type.typeName, type.toJson, message, options, type);
}

export function toJsonStringTwin(
  type: JsonWritable,
  message: unknown,
  options?: Partial<JsonWriteStringOptions>,
): string {
  return JSON.stringify(toJsonTwin(type, message, options), null, options?.prettySpaces);
}

export function fromJsonTwin(type: JsonReadable, json: unknown, options?: Partial<JsonReadOptions>): unknown {
  return decodeJson(type.typeName, type.fromJson, json, options, type.registry);
}

export function fromJsonStringTwin(type: JsonReadable, text: string, options?: Partial<JsonReadOptions>): unknown {
  return fromJsonTwin(type, parseJson(type.typeName, text), options);
}
