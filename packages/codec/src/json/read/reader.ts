import type { JsonReadOptions, Message } from "@bufbuild/protobuf";
import { expected, isObject, maxDepth } from "../../shared.ts";

/** How to read what only a registry can name. It brings protobuf-es's runtime, so a caller has to pass it. */
export interface RegistryReader {
  any(reader: JsonReader, json: unknown): Message;
  /** Says whether the key is that of an extension. */
  extension(reader: JsonReader, message: Message, key: string, json: unknown): boolean;
}

/** The state of reading one message from ProtoJSON. */
export interface JsonReader {
  options: Partial<JsonReadOptions> | undefined;
  registry: RegistryReader | undefined;
  ignoresUnknown: boolean;
  /** Refuses a 64-bit integer that `JSON.parse` may have rounded, which protobuf-es takes. */
  isExact?: boolean;
  maxDepth: number;
  depth: number;
  /** The key being read at each depth, for error messages. */
  path: string[];
}

/** Checks one JSON value and converts it. The compiler emits one per message. */
export type FromJson<T = unknown> = (reader: JsonReader, json: unknown) => T;

export function decodeJson<T>(
  typeName: string,
  fromJson: FromJson<T>,
  json: unknown,
  options?: Partial<JsonReadOptions>,
  registry?: RegistryReader,
  isExact?: boolean,
): T {
  const reader: JsonReader = {
    options,
    registry: options?.registry && registry,
    ignoresUnknown: !!options?.ignoreUnknownFields,
    isExact,
    // An explicit `undefined` lifts the limit, as it does in protobuf-es.
    maxDepth: options && "recursionLimit" in options ? (options.recursionLimit as number) : maxDepth,
    depth: 0,
    path: [typeName],
  };
  try {
    return fromJson(reader, json);
  } catch (cause) {
    const field = reader.path.slice(0, reader.depth + 1).join(".");
    throw new Error(`cannot decode ${field} from JSON: ${(cause as Error).message}`);
  }
}

/** Refuses a message that lies this many levels below the one being read. */
export function checkDepth(reader: JsonReader, levels = 1): void {
  if (reader.depth + levels > reader.maxDepth)
    throw new Error(`messages nest more than ${reader.maxDepth} levels deep`);
}

/** Begins a message, and gives its keys. */
export function enterJson(reader: JsonReader, json: unknown): string[] {
  checkDepth(reader);
  if (!isObject(json)) expected("an object", json);
  reader.depth++;
  return Object.keys(json);
}

export function leaveJson<T>(reader: JsonReader, message: T): T {
  reader.depth--;
  return message;
}

/** Notes the key that is read next, and gives it. */
export function atKey(reader: JsonReader, key: string): string {
  reader.path[reader.depth] = key;
  return key;
}

/** A field may go by its name in the .proto file, unless its JSON name is there too. */
export function checkAlias(json: object, jsonName: string): void {
  if (Object.hasOwn(json, jsonName)) throw new Error(`the field is also given as "${jsonName}"`);
}

/** Gives the key that chooses a oneof's case. `chosen` is the one that did so before. */
export function chooseCase(chosen: string | undefined, key: string): string {
  if (chosen !== undefined) throw new Error(`its oneof is already set by "${chosen}"`);
  return key;
}

export function unknownKey(reader: JsonReader, message: Message, key: string, json: unknown): void {
  if (reader.registry?.extension(reader, message, key, json) || reader.ignoresUnknown) return;
  throw new Error(`${message.$typeName} has no such field; ignoreUnknownFields skips it`);
}
