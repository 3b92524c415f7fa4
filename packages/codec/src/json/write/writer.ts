import type { JsonObject, JsonValue, JsonWriteOptions, Message } from "@bufbuild/protobuf";
import { checkType } from "../../checks.ts";
import { expected } from "../../shared.ts";
import { snakeCase } from "../names.ts";

/** How to write what only a registry can name. It brings protobuf-es's runtime, so a caller has to pass it. */
export interface RegistryWriter {
  any(writer: JsonWriter, any: Message): JsonValue;
  extensions(writer: JsonWriter, message: Message): JsonObject | undefined;
}

/** What a build settles for a call, as opposed to the call's own options. */
export interface JsonWriteSettings {
  /** As protobuf-es before 2.14: a missing value is written as its zero, and a well-known type needs no `$typeName`. */
  lenient?: boolean;
  registry?: RegistryWriter;
  /**
   * For a caller that writes URLs. Gives what to put in place of a value whose kind its JSON does not show. With it, a field
   * whose JSON name is irregular goes by its own, since a `json_name` may be any text.
   */
  tag?(kind: JsonTag, json: JsonValue): JsonValue;
}

/** `json` is a Struct, a Value, a ListValue or an Any. */
export type JsonTag = "bytes" | "mask" | "map" | "json";

export function tagged(writer: JsonWriter, kind: JsonTag, json: JsonValue): JsonValue {
  return writer.tag ? writer.tag(kind, json) : json;
}

/** The state of writing one message as ProtoJSON. */
export interface JsonWriter extends JsonWriteSettings {
  options: Partial<JsonWriteOptions> | undefined;
  /** The option `alwaysEmitImplicit`. */
  zeros: boolean;
  protoNames: boolean;
  enumNumbers: boolean;
  depth: number;
  /** The name of the field being written at each depth, for error messages. */
  path: string[];
}

/** Checks one value and gives its JSON. The compiler emits one per message. */
export type ToJson = (writer: JsonWriter, value: unknown) => JsonValue;

export function encodeJson(
  typeName: string,
  toJson: ToJson,
  message: unknown,
  options?: Partial<JsonWriteOptions>,
  settings?: JsonWriteSettings,
): JsonValue {
  const writer: JsonWriter = {
    options,
    zeros: !!options?.alwaysEmitImplicit,
    protoNames: !!options?.useProtoFieldName,
    enumNumbers: !!options?.enumAsInteger,
    lenient: settings?.lenient,
    registry: options?.registry && settings?.registry,
    tag: settings?.tag,
    depth: 0,
    path: [typeName],
  };
  try {
    return toJson(writer, message ?? null);
  } catch (cause) {
    const field = writer.path.slice(0, writer.depth + 1).join(".");
    throw new Error(`cannot encode ${field} to JSON: ${(cause as Error).message}`);
  }
}

/** Gives the message, or nothing where it stands for an empty one. A type that has no fields goes unchecked. */
export function givenMessage<T>(writer: JsonWriter, message: unknown, typeName?: string): T | undefined {
  if (message === undefined || (message === null && writer.lenient)) return undefined;
  if (message === null) expected("a message", message);
  if (typeName) checkType(message, typeName);
  return message as T;
}

export function givenWellKnown<T>(writer: JsonWriter, message: unknown, typeName: string): T | undefined {
  return givenMessage(writer, message, writer.lenient ? undefined : typeName);
}

export function beginJson(writer: JsonWriter): JsonObject {
  writer.depth++;
  return {};
}

export function endJson(writer: JsonWriter, message: Message, json: JsonObject): JsonObject {
  writer.depth--;
  return writer.registry ? Object.assign(json, writer.registry.extensions(writer, message)) : json;
}

/** The key of the field that is written next. `protoName` is given only where the JSON name does not tell it. */
export function jsonKey(writer: JsonWriter, jsonName: string, protoName?: string): string {
  writer.path[writer.depth] = jsonName;
  return writer.protoNames ? (protoName ?? snakeCase(jsonName)) : (writer.tag && protoName) || jsonName;
}

export function missingJson(writer: JsonWriter, jsonName: string): never {
  jsonKey(writer, jsonName);
  throw new Error("a value is required");
}
