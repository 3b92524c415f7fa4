// What a JSON client has of each method's two messages.
import type { JsonValue, Registry } from "@bufbuild/protobuf";
import { type Creator, createChecked } from "../create.ts";
import { decodeJson, type FromJson, type RegistryReader } from "./read/reader.ts";
import { encodeJson, type JsonWriteSettings, type RegistryWriter, type ToJson } from "./write/writer.ts";

/** The types that an `Any` may hold, with the code that converts them. */
export interface JsonTypes {
  registry: Registry;
  reader: RegistryReader;
  writer: RegistryWriter;
}

export interface JsonEncoding extends Pick<JsonWriteSettings, "tag"> {
  types?: JsonTypes;
  /** Writes the fields that have their zero value too. */
  zeros?: boolean;
}

export type JsonEncoder = (init: unknown, encoding: JsonEncoding) => JsonValue;
export type JsonDecoder = (json: unknown, types: JsonTypes | undefined) => unknown;

/** Makes the function from a request, which may be an init object, to its ProtoJSON. */
export function jsonEncoder(typeName: string, create: Creator, toJson: ToJson): JsonEncoder {
  return (init, { types, zeros, tag }) => {
    const options = { registry: types?.registry, alwaysEmitImplicit: zeros };
    return encodeJson(typeName, toJson, createChecked(create, init === undefined ? {} : init), options, {
      registry: types?.writer,
      tag,
    });
  };
}

/** Makes the function from ProtoJSON to a response. It ignores unknown fields, as binary does. */
export function jsonDecoder(typeName: string, fromJson: FromJson): JsonDecoder {
  return (json, types) =>
    decodeJson(typeName, fromJson, json, { ignoreUnknownFields: true, registry: types?.registry }, types?.reader, true);
}
