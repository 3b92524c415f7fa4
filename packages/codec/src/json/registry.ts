// A registry holds descriptors, so what it names is converted by protobuf-es, which reads those.
import {
  type DescMessage,
  fromJson,
  type JsonObject,
  type JsonReadOptions,
  type JsonValue,
  toJson,
} from "@bufbuild/protobuf";
import { type Any, AnySchema } from "@bufbuild/protobuf/wkt";
import type { JsonReader, RegistryReader } from "./read/reader.ts";
import type { RegistryWriter } from "./write/writer.ts";

const withoutFields = /*@__PURE__*/ new WeakMap<DescMessage, DescMessage>();

/** A message type with no fields of its own, of which protobuf-es converts only the extensions. */
function extensionsOf(extendee: DescMessage): DescMessage {
  const bare = withoutFields.get(extendee) ?? { ...extendee, fields: [], members: [], oneofs: [] };
  withoutFields.set(extendee, bare);
  return bare;
}

export const registryWriter: RegistryWriter = {
  any: ({ options }, any) => toJson(AnySchema, any as Any, options),

  extensions({ options }, message) {
    // A registry looks up an extendee by its name alone.
    const named = { typeName: message.$typeName } as DescMessage;
    const extension = message.$unknown?.map(({ no }) => options?.registry?.getExtensionFor(named, no)).find(Boolean);
    return extension && (toJson(extensionsOf(extension.extendee), message, options) as JsonObject);
  },
};

/** The options for a message that lies this many levels deep. */
function below({ options, maxDepth }: JsonReader, levels: number): Partial<JsonReadOptions> {
  return { ...options, recursionLimit: maxDepth - levels };
}

export const registryReader: RegistryReader = {
  any: (reader, json) => fromJson(AnySchema, json as JsonValue, below(reader, reader.depth)),

  extension(reader, message, key, json) {
    const extension = /^\[.*\]$/s.test(key) && reader.options?.registry?.getExtension(key.slice(1, -1));
    if (!extension || extension.extendee.typeName !== message.$typeName) return !!extension;
    const only = { [key]: json as JsonValue };
    const { $unknown } = fromJson(extensionsOf(extension.extendee), only, below(reader, reader.depth - 1));
    if ($unknown) message.$unknown = [...(message.$unknown ?? []), ...$unknown];
    return true;
  },
};
