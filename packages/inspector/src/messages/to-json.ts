import {
  create,
  type DescField,
  type DescMessage,
  fromBinary,
  type JsonObject,
  type JsonValue,
  type Registry,
  ScalarType,
  toBinary,
  toJson,
  type UnknownField,
} from "@bufbuild/protobuf";
import { type ReflectMessage, reflect } from "@bufbuild/protobuf/reflect";
import { base64Encode } from "@bufbuild/protobuf/wire";
import { type Any, EmptySchema, hasCustomJsonRepresentation, isWrapperDesc } from "@bufbuild/protobuf/wkt";

// Protobuf's JSON, which refuses an `Any` of an unknown type and drops unknown fields. These two keys hold them as
// base64, so that every message can be shown, and sent again as it was.
export const BYTES_KEY = "@bytes";
export const UNKNOWN_KEY = "@unknown";

export const ANY = "google.protobuf.Any";

/** Decodes a message into JSON. Throws if the bytes are not such a message. */
export function bytesToJson(desc: DescMessage, bytes: Uint8Array, registry: Registry): JsonValue {
  return messageToJson(reflect(desc, fromBinary(desc, bytes)), registry);
}

/** An `Any`, decoded if its type is known and its bytes fit that. */
export function anyToJson(typeUrl: string, bytes: Uint8Array, registry: Registry): JsonObject {
  if (!typeUrl && bytes.length === 0) return {};
  const desc = registry.getMessage(typeNameOf(typeUrl));
  const json = desc && attempt(() => bytesToJson(desc, bytes, registry));
  if (!desc || json === undefined) return { "@type": typeUrl, [BYTES_KEY]: base64Encode(bytes) };
  return { "@type": typeUrl, ...(hasCustomJsonRepresentation(desc) ? { value: json } : (json as JsonObject)) };
}

/** Whether a type stands for arbitrary JSON. */
export function holdsJson({ typeName }: DescMessage): boolean {
  return /^google\.protobuf\.(?:Struct|Value|ListValue)$/.test(typeName);
}

export function typeNameOf(typeUrl: string): string {
  return typeUrl.slice(typeUrl.lastIndexOf("/") + 1);
}

function messageToJson(message: ReflectMessage, registry: Registry): JsonValue {
  const { desc } = message;
  if (desc.typeName === ANY)
    return anyToJson((message.message as Any).typeUrl, (message.message as Any).value, registry);
  if (isWrapperDesc(desc)) return leafToJson(desc.fields[0], message.get(desc.fields[0]));
  // A value that JSON has no words for, such as a timestamp in the year 10000, is shown field by field.
  const special = hasCustomJsonRepresentation(desc) ? attempt(() => toJson(desc, message.message)) : undefined;
  if (special !== undefined) return special;
  // Their fields would read as a Struct.
  if (holdsJson(desc)) return { [BYTES_KEY]: base64Encode(toBinary(desc, message.message)) };

  const fields = desc.fields.filter((field) => message.isSet(field));
  return Object.fromEntries([
    ...fields.map((field) => [field.jsonName, fieldToJson(message, field, registry)]),
    ...unknownEntries(desc, message.getUnknown() ?? [], registry),
  ]);
}

function fieldToJson(message: ReflectMessage, field: DescField, registry: Registry): JsonValue {
  const convert = (value: unknown): JsonValue =>
    field.message ? messageToJson(value as ReflectMessage, registry) : leafToJson(field, value);
  if (field.fieldKind === "list") return Array.from(message.get(field), convert);
  if (field.fieldKind !== "map") return convert(message.get(field));
  return Object.fromEntries(Array.from(message.get(field), ([key, value]) => [`${key}`, convert(value)]));
}

function leafToJson(field: DescField, value: unknown): JsonValue {
  if (field.enum) return field.enum.values.find(({ number }) => number === value)?.name ?? (value as number);
  if (Object.is(value, -0)) return "-0";
  if (value instanceof Uint8Array) return base64Encode(value);
  if (typeof value === "bigint" || (typeof value === "number" && !Number.isFinite(value))) return `${value}`;
  return field.scalar === ScalarType.FLOAT ? shortestFloat(value as number) : (value as JsonValue);
}

/** 0.1, not the 0.10000000149011612 that its 32 bits widen to. */
function shortestFloat(value: number): number {
  for (let digits = 1; digits < 10; digits++) {
    const short = Number(value.toPrecision(digits));
    if (Math.fround(short) === value) return short;
  }
  return value;
}

/** Extensions by name, and the rest as bytes. */
function unknownEntries(desc: DescMessage, unknown: UnknownField[], registry: Registry): [string, JsonValue][] {
  const entries: [string, JsonValue][] = [];
  const rest: UnknownField[] = [];
  for (const number of new Set(unknown.map(({ no }) => no))) {
    const $unknown = unknown.filter(({ no }) => no === number);
    const extension = registry.getExtensionFor(desc, number);
    const json = extension && attempt(() => toJson(desc, Object.assign(create(desc), { $unknown }), { registry }));
    if (json) entries.push(...Object.entries(json));
    else for (const field of $unknown) rest.push(field);
  }
  if (rest.length === 0) return entries;
  return [...entries, [UNKNOWN_KEY, base64Encode(toBinary(EmptySchema, { ...create(EmptySchema), $unknown: rest }))]];
}

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}
