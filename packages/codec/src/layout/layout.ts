// `clone`, `equals` and `toBinary` are rarely hot, so one table per message serves all three, in fewer bytes than code.
// They take what protobuf-es takes, which is both more and less than a codec's `encode` does.
import { checkType } from "../checks.ts";
import { isObject } from "../shared.ts";
import { toStruct } from "../struct.ts";

/** A scalar type, as a .proto file spells it. An enum is an `int32`. */
export type Scalar =
  `${"" | "u" | "s"}int${32 | 64}` | `${"" | "s"}fixed${32 | 64}` | "float" | "double" | "bool" | "string" | "bytes";

export interface Field {
  name: string;
  no: number;
  /** Of the field, of its list's items or of its map's values. A message's is a function, since messages form cycles. */
  type: Scalar | (() => Layout);
  /** Left out for a singular field without presence. */
  kind?: "optional" | "required" | "list" | "packed" | "map";
  oneof?: string;
  key?: Scalar;
  /** How protobuf-es holds a value, where that is not as its type says: a Struct, a wrapper, or a 64-bit integer. */
  held?: "json" | "bare" | "digits";
  isEnum?: boolean;
  /** The numbers of a closed enum. */
  closed?: number[];
  group?: boolean;
}

export interface Layout {
  typeName: string;
  /** In the order of their declarations. */
  fields: Field[];
  /** The prototype, in proto2 and editions. */
  defaults?: object;
}

export type Fields = Record<string, unknown>;

type Oneof = { case?: string; value?: unknown };

export const isList = ({ kind }: Field): boolean => kind === "list" || kind === "packed";

export const isSigned = (type: Scalar): boolean => !/^[uf]/.test(type);

export function zeroOf({ type, held, closed }: Field): unknown {
  if (type === "string") return "";
  if (type === "bool") return false;
  if (type === "bytes") return new Uint8Array();
  if (!(type as Scalar).endsWith("64")) return closed?.[0] ?? 0;
  return held ? "0" : 0n;
}

export function emptyMessage({ typeName, fields, defaults }: Layout): Fields {
  const message: Fields = defaults ? Object.create(defaults) : {};
  message.$typeName = typeName;
  for (const field of fields) {
    if (field.oneof) message[field.oneof] = { case: undefined };
    else if (field.kind === "map") message[field.name] = {};
    else if (isList(field)) message[field.name] = [];
    else if (!field.kind) message[field.name] = zeroOf(field);
  }
  return message;
}

/** Gives the message, or an empty one for none. Like protobuf-es, it checks no type that has no fields. */
export function checked(layout: Layout, message: unknown): Fields {
  if (message == null) return emptyMessage(layout);
  if (layout.fields.length > 0) checkType(message, layout.typeName);
  return message as Fields;
}

export function isSet(message: Fields, field: Field): boolean {
  const { name, type, kind, oneof } = field;
  if (oneof) return (message[oneof] as Oneof).case === name;
  const value = message[name];
  if (kind === "map") return Object.keys(value as object).length > 0;
  if (isList(field)) return (value as unknown[]).length > 0;
  if (kind) return value !== undefined && Object.hasOwn(message, name);
  if (type === "bytes") return !(value instanceof Uint8Array) || value.length > 0;
  if (type === "float" || type === "double") return !Object.is(value, 0);
  // biome-ignore lint/suspicious/noDoubleEquals: an integer's zero may be 0, 0n or "0"
  return type === "string" || type === "bool" || field.isEnum ? value !== zeroOf(field) : value != 0;
}

export function heldValue(message: Fields, { name, oneof }: Field): unknown {
  return oneof ? (message[oneof] as Oneof).value : message[name];
}

/** The value of a singular scalar field, or its zero where it has none. */
export function orZero(field: Field, value: unknown): unknown {
  return value === undefined || (value === null && field.isEnum) ? zeroOf(field) : value;
}

/** A field's value as the message that it stands for. */
export function asMessage({ held }: Field, { typeName }: Layout, value: unknown): unknown {
  if (held === "bare") return { $typeName: typeName, value };
  return held === "json" && isObject(value) ? toStruct(value) : value;
}

/** An object's keys are all strings. One that does not convert stays a string, for a check to refuse. */
export function parseKey(key: string, type: Scalar): unknown {
  if (type === "bool") return key === "true" || key === "false" ? key === "true" : key;
  if (type.endsWith("32")) return Number.isFinite(Number.parseInt(key, 10)) ? Number.parseInt(key, 10) : key;
  try {
    return type === "string" ? key : BigInt(key);
  } catch {
    return key;
  }
}
