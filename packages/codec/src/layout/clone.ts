import type { Struct } from "@bufbuild/protobuf/wkt";
import { bool, double, enumNumber, float, long, uint32, unicode } from "../checks.ts";
import { expected, setEntry } from "../shared.ts";
import { fromStruct } from "../struct.ts";
import {
  asMessage,
  checked,
  emptyMessage,
  type Field,
  type Fields,
  heldValue,
  isList,
  isSet,
  isSigned,
  type Layout,
  orZero,
  parseKey,
  type Scalar,
} from "./layout.ts";

/** A deep copy of the fields that are set. It throws on a value that its field cannot hold. */
export function cloneMessage(layout: Layout, message: unknown): Fields {
  const path = [layout.typeName];
  try {
    return copyMessage(layout, message, path);
  } catch (cause) {
    throw new Error(`cannot clone ${path.join(".")}: ${(cause as Error).message}`, { cause });
  }
}

function copyMessage(layout: Layout, given: unknown, path: string[]): Fields {
  const message = checked(layout, given);
  const copy = emptyMessage(layout);
  for (const field of layout.fields) {
    path.push(field.name);
    if (isSet(message, field)) {
      const value = copyField(field, heldValue(message, field), path);
      copy[field.oneof ?? field.name] = field.oneof ? { case: field.name, value } : value;
    }
    path.pop();
  }
  const unknown = message.$unknown as unknown[] | undefined;
  if (unknown?.length) copy.$unknown = [...unknown];
  return copy;
}

function copyField(field: Field, value: unknown, path: string[]): unknown {
  if (isList(field)) return [...(value as unknown[])].map((item) => copyValue(field, item, path));
  if (!field.key) return copyValue(field, typeof field.type === "string" ? orZero(field, value) : value, path);
  const map: Fields = {};
  for (const [key, item] of Object.entries(value as Fields)) {
    setEntry(map, `${copyScalar(field.key, parseKey(key, field.key))}`, copyValue(field, item, path));
  }
  return map;
}

function copyValue(field: Field, value: unknown, path: string[]): unknown {
  const { type, held } = field;
  if (typeof type === "string") {
    // protobuf-es parses a string of digits before it checks it, so an empty one is zero.
    return held ? `${copyScalar(type, value === "" ? 0 : value)}` : copyScalar(type, value, field.closed);
  }
  const copy = copyMessage(type(), asMessage(field, type(), value), path);
  return held === "json" ? fromStruct(copy as Struct) : held ? copy.value : copy;
}

function copyScalar(type: Scalar, value: unknown, closed?: number[]): unknown {
  if (type.endsWith("64")) return long(value, isSigned(type));
  if (type.endsWith("32")) return isSigned(type) ? enumNumber(value, closed) : uint32(value);
  if (type === "bytes") return value instanceof Uint8Array ? value.slice() : expected("a Uint8Array", value);
  if (type === "string") return unicode(value);
  return (type === "bool" ? bool : type === "float" ? float : double)(value);
}
