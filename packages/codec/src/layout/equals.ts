import { long } from "../checks.ts";
import {
  asMessage,
  checked,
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

/** Whether two messages of this type have the same fields set, to the same values. Unknown fields do not count. */
export function equalMessages(layout: Layout, a: Fields, b: Fields): boolean {
  return a.$typeName === layout.typeName && b.$typeName === layout.typeName && (a === b || equalFields(layout, a, b));
}

function equalFields(layout: Layout, givenA: unknown, givenB: unknown): boolean {
  const a = checked(layout, givenA);
  const b = checked(layout, givenB);
  return layout.fields.every((field) => {
    const isGiven = isSet(a, field);
    if (isGiven !== isSet(b, field)) return false;
    if (!isGiven) return true;
    const valueA = heldValue(a, field);
    const valueB = heldValue(b, field);
    if (isList(field)) return equalLists(field, valueA as unknown[], valueB as unknown[]);
    if (field.key) return equalMaps(field, valueA as Fields, valueB as Fields);
    if (typeof field.type !== "string") return equalValues(field, valueA, valueB);
    return equalValues(field, orZero(field, valueA), orZero(field, valueB));
  });
}

function equalLists(field: Field, a: unknown[], b: unknown[]): boolean {
  if (a.length !== b.length) return false;
  for (let i = 0; i < a.length; i++) if (!equalItems(field, a[i], b[i])) return false;
  return true;
}

function equalMaps(field: Field, a: Fields, b: Fields): boolean {
  const keysOf = (map: Fields): string[] => Object.keys(map).map((key) => `${parseKey(key, field.key as Scalar)}`);
  const keys = keysOf(a);
  return (
    keys.every((key) => Object.hasOwn(b, key)) &&
    keysOf(b).every((key) => Object.hasOwn(a, key)) &&
    keys.every((key) => equalItems(field, a[key], b[key]))
  );
}

/** In a list or a map, a hole is not an empty message. */
function equalItems(field: Field, a: unknown, b: unknown): boolean {
  if (a === undefined && b === undefined) return true;
  if (typeof field.type !== "string" && (a === undefined || b === undefined)) {
    throw new TypeError(`cannot compare ${field.name}: an item is undefined`);
  }
  return equalValues(field, a, b);
}

function equalValues(field: Field, a: unknown, b: unknown): boolean {
  const { type, held } = field;
  if (typeof type !== "string") return equalFields(type(), asMessage(field, type(), a), asMessage(field, type(), b));
  if (type.endsWith("64")) {
    const parsed = (value: unknown): unknown =>
      held && typeof value === "string" ? long(value || 0, isSigned(type)) : value;
    // biome-ignore lint/suspicious/noDoubleEquals: 1, 1n and "1" are the same integer
    return parsed(a) == parsed(b);
  }
  if (a === b || type !== "bytes") return a === b;
  return (
    a instanceof Uint8Array && b instanceof Uint8Array && a.length === b.length && a.every((byte, i) => byte === b[i])
  );
}
