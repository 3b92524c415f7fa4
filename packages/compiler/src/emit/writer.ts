import { type DescField, type DescMessage, type DescOneof, ScalarType } from "@bufbuild/protobuf";
import { FeatureSet_FieldPresence as Presence } from "@bufbuild/protobuf/wkt";
import { code, quote } from "./code.ts";
import { defaultValue } from "./default-value.ts";
import {
  hasImplicitPresence,
  holdsJson,
  holdsUnwrapped,
  ownValue,
  scalarName,
  scalarOf,
  tag,
  valueWireType,
  wireType,
  wireTypeOf,
} from "./fields.ts";
import type { Scope } from "./scope.ts";

/** The function that writes a message's fields, in the order of their numbers as every protobuf library does. */
export function emitWriter(scope: Scope, message: DescMessage): string {
  const fields = message.fields.toSorted((a, b) => a.number - b.number);
  return code`
    export function ${scope.ref(message, "write")}(writer, message) {
      ${message.oneofs.map((oneof) => checkOneof(scope, oneof))}
      ${fields.map((field) => writeField(scope, field))}
      ${scope.runtime("writeUnknown")}(writer, message.$unknown);
    }`;
}

function checkOneof(scope: Scope, oneof: DescOneof): string {
  const cases = oneof.fields.map(({ localName }) => quote(localName)).join(", ");
  return `${scope.runtime("checkOneof")}(writer, ${quote(oneof.localName)}, ${ownValue(scope, oneof)}, [${cases}]);`;
}

function writeField(scope: Scope, field: DescField): string {
  const name = quote(field.localName);
  const type = valueWireType(field);
  const writers = valueWriters(scope, field);
  const call = (write: string, type: number, ...args: (string | number)[]): string =>
    `${scope.runtime(write)}(writer, ${tag(field.number, type)}, ${name}, ${args.join(", ")});`;

  if (field.oneof) {
    const oneof = ownValue(scope, field.oneof);
    return `if (${oneof}?.case === ${name}) ${call("writeRequired", type, `${oneof}.value`, writers)}`;
  }
  const value = holdsUnwrapped(field) ? `${scope.runtime("wrap")}(${ownValue(scope, field)})` : ownValue(scope, field);
  if (field.fieldKind === "map") {
    const keys = [tag(1, wireTypeOf(field.mapKey)), scalarWriter(scope, field.mapKey)];
    return call("writeMap", wireType.record, value, ...keys, tag(2, type), writers);
  }
  if (field.fieldKind === "list") {
    return field.packed
      ? call("writePacked", wireType.record, value, writers)
      : call("writeList", type, value, writers);
  }
  if (field.presence === Presence.LEGACY_REQUIRED) return call("writeRequired", type, value, writers);
  const write = call("writeField", type, value, writers);
  return hasImplicitPresence(field) ? `if (${isNotZero(field, value)}) ${write}` : write;
}

/** A field without presence is left out when it is zero. A negative zero is not. */
function isNotZero(field: DescField, value: string): string {
  if (field.scalar === ScalarType.BYTES) return `${value}?.length !== 0`;
  if (field.scalar === ScalarType.FLOAT || field.scalar === ScalarType.DOUBLE) return `!Object.is(${value}, 0)`;
  return `${value} !== ${defaultValue(field)}`;
}

/** The function that writes one of the field's values, and the one that it calls in turn. */
function valueWriters(scope: Scope, field: DescField): string {
  if (!field.message) return scalarWriter(scope, scalarOf(field) as ScalarType);
  const write = scope.runtime(valueWireType(field) === wireType.group ? "writeGroup" : "writeMessage");
  return `${write}, ${holdsJson(field) ? scope.runtime("writeJsonObject") : scope.ref(field.message, "write")}`;
}

function scalarWriter(scope: Scope, scalar: ScalarType): string {
  return scope.runtime(`write${scalarName(scalar)}`);
}
