// What the reader, the writer and the declarations must agree on about a field.
import { type DescExtension, type DescField, type DescMessage, ScalarType } from "@bufbuild/protobuf";
import { Edition, isWrapperDesc, FeatureSet_FieldPresence as Presence } from "@bufbuild/protobuf/wkt";
import { member, quote } from "./code.ts";
import type { Scope } from "./scope.ts";

export const wireType = { varint: 0, bit64: 1, record: 2, group: 3, bit32: 5 } as const;

export function tag(number: number, type: number): number {
  return number * 8 + type;
}

export function wireTypeOf(scalar: ScalarType): number {
  const name = ScalarType[scalar];
  if (/STRING|BYTES/.test(name)) return wireType.record;
  if (/FIXED64|DOUBLE/.test(name)) return wireType.bit64;
  return /FIXED32|FLOAT/.test(name) ? wireType.bit32 : wireType.varint;
}

/** The scalar type that a field's values have on the wire, or nothing if they are messages. */
export function scalarOf(field: DescField): ScalarType | undefined {
  return field.enum ? ScalarType.INT32 : field.scalar;
}

/** The wire type of one value: of the field, of an item of its list, or of a value of its map. */
export function valueWireType(field: DescField): number {
  const scalar = scalarOf(field);
  if (scalar !== undefined) return wireTypeOf(scalar);
  return "delimitedEncoding" in field && field.delimitedEncoding ? wireType.group : wireType.record;
}

/** `Sfixed32` in `readSfixed32` and `writeSfixed32`. */
export function scalarName(scalar: ScalarType): string {
  const name = ScalarType[scalar];
  return name[0] + name.slice(1).toLowerCase();
}

/** protobuf-es holds a google.protobuf.Struct as plain JSON, except within a google.protobuf.Value. */
export function holdsJson(field: DescField | DescExtension): boolean {
  return field.message?.typeName === "google.protobuf.Struct" && field.parent?.typeName !== "google.protobuf.Value";
}

/** protobuf-es holds a wrapper as its bare value, except in a list, a map or a oneof. */
export function holdsUnwrapped(field: DescField | DescExtension): boolean {
  return field.fieldKind === "message" && !field.oneof && isWrapperDesc(field.message);
}

export function holdsLongAsString(field: DescField | DescExtension): boolean {
  return "longAsString" in field && field.longAsString;
}

/** The numbers that the field takes, if it is of a closed enum. */
export function closedNumbers(field: DescField): number[] | undefined {
  return field.enum?.open === false ? [...new Set(field.enum.values.map(({ number }) => number))] : undefined;
}

function isSingularScalar(field: DescField): boolean {
  return (field.fieldKind === "scalar" || field.fieldKind === "enum") && !field.oneof;
}

/** Whether the field reads as its default while it is not set, through the message's prototype. */
export function inheritsDefault(field: DescField): boolean {
  return (
    isSingularScalar(field) &&
    field.presence !== Presence.IMPLICIT &&
    field.parent.file.edition !== Edition.EDITION_PROTO3
  );
}

export function hasImplicitPresence(field: DescField): boolean {
  return isSingularScalar(field) && field.presence === Presence.IMPLICIT;
}

/** The expression for what `message` holds under a name, leaving out a default or a method that it inherits. */
export function ownValue(scope: Scope, element: DescMessage["members"][number]): string {
  const { localName } = element;
  const mayInherit = localName in Object.prototype || (element.kind === "field" && inheritsDefault(element));
  return mayInherit ? `${scope.runtime("own")}(message, ${quote(localName)})` : member("message", localName);
}
