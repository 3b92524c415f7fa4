import { type DescField, type DescMessage, ScalarType } from "@bufbuild/protobuf";
import { type Code, code, member, quote } from "./code.ts";
import { fillBytes, newMessage } from "./empty-message.ts";
import {
  closedNumbers,
  holdsJson,
  holdsLongAsString,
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

/** The function that reads a message's fields. */
export function emitReader(scope: Scope, message: DescMessage): string {
  return code`
    export function ${scope.ref(message, "read")}(reader, message) {
      message ??= ${newMessage(scope, message)};
      for (let tag; (tag = ${scope.runtime("readTag")}(reader)); ) {
        switch (tag) {
          ${message.fields.map((field) => cases(scope, field))}
          default: ${scope.runtime("readUnknown")}(reader, tag, message);
        }
      }
      ${fillBytes(message)}
      return message;
    }`;
}

function cases(scope: Scope, field: DescField): Code {
  const on = (type: number, statement: string): string => `case ${tag(field.number, type)}: ${statement}; break;`;
  const type = valueWireType(field);
  const target = member("message", field.localName);

  if (field.fieldKind === "map") {
    const keys = `${tag(1, wireTypeOf(field.mapKey))}, ${scalarReader(scope, field, field.mapKey)}`;
    const values = `${tag(2, type)}, ${valueReaders(scope, field).join(", ")}`;
    const read = `${scope.runtime("readMapEntry")}(reader, ${target}, ${keys}, ${values})`;
    return on(wireType.record, ifKnown(scope, field, read));
  }
  if (field.fieldKind === "list") {
    // Whatever the schema says, a parser must take both the packed and the unpacked form.
    const packable = type !== wireType.record && type !== wireType.group;
    const push = `${target}.push(${readValue(scope, field)})`;
    return [on(type, ifKnown(scope, field, push)), packable && on(wireType.record, readPacked(scope, field, push))];
  }
  return on(type, ifKnown(scope, field, assignment(scope, field)));
}

/** Guards the reading of a closed enum's value. `tagOfUnknown` is the tag that an unknown number is kept under. */
function ifKnown(scope: Scope, field: DescField, read: string, tagOfUnknown: number | "tag" = "tag"): string {
  const numbers = closedNumbers(field)?.join(", ");
  if (!numbers) return read;
  const isKnown = scope.runtime(field.fieldKind === "map" ? "isKnownEnumEntry" : "isKnownEnum");
  return `if (${isKnown}(reader, ${tagOfUnknown}, message, [${numbers}])) ${read}`;
}

/** The types that have a reader for a whole packed list. */
const bulkTypes = [ScalarType.DOUBLE, ScalarType.FLOAT, ScalarType.INT32, ScalarType.UINT32, ScalarType.SINT32];

function readPacked(scope: Scope, field: DescField, push: string): string {
  const scalar = scalarOf(field) as ScalarType;
  const target = member("message", field.localName);
  if (bulkTypes.includes(scalar) && !closedNumbers(field)) {
    return `${target} = ${scope.runtime(`readPacked${scalarName(scalar)}`)}(reader, ${target})`;
  }
  const loop = `for (const end = ${scope.runtime("readEnd")}(reader); ${scope.runtime("isBefore")}(reader, end); )`;
  return `${loop} ${ifKnown(scope, field, push, tag(field.number, wireType.varint))}`;
}

/** Sets a singular field. A message that occurs again is merged into the value so far. */
function assignment(scope: Scope, field: DescField): string {
  if (field.oneof) {
    const oneof = member("message", field.oneof.localName);
    const name = quote(field.localName);
    const soFar = field.message && `${oneof}.case === ${name} ? ${oneof}.value : undefined`;
    return `${oneof} = { case: ${name}, value: ${readValue(scope, field, soFar)} }`;
  }
  const target = member("message", field.localName);
  const soFar = field.message && ownValue(scope, field);
  if (!holdsUnwrapped(field)) return `${target} = ${readValue(scope, field, soFar)}`;
  return `${target} = ${readValue(scope, field, `${scope.runtime("wrap")}(${soFar})`)}.value`;
}

function readValue(scope: Scope, field: DescField, soFar?: string): string {
  const [read, inner] = valueReaders(scope, field);
  const args = ["reader", valueWireType(field) === wireType.group && "tag", inner, soFar];
  return `${read}(${args.filter(Boolean).join(", ")})`;
}

/** The function that reads one of the field's values, and the one that it calls in turn. */
function valueReaders(scope: Scope, field: DescField): string[] {
  if (field.message) {
    return [
      scope.runtime(valueWireType(field) === wireType.group ? "readGroup" : "readMessage"),
      holdsJson(field) ? scope.runtime("readJsonObject") : scope.ref(field.message, "read"),
    ];
  }
  const read = scalarReader(scope, field, scalarOf(field) as ScalarType);
  return holdsLongAsString(field) ? [scope.runtime("readDecimal"), read] : [read];
}

function scalarReader(scope: Scope, field: DescField, scalar: ScalarType): string {
  const unchecked = scalar === ScalarType.STRING && !field.utf8Validation;
  return scope.runtime(`read${unchecked ? "Unchecked" : ""}${scalarName(scalar)}`);
}
