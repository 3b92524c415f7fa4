import { type DescField, type DescMessage, ScalarType } from "@bufbuild/protobuf";
import { FeatureSet_FieldPresence as Presence } from "@bufbuild/protobuf/wkt";
import { type Code, code, member, quote } from "../code.ts";
import { defaultValue } from "../default-value.ts";
import { emptyLiteral } from "../empty-message.ts";
import { hasImplicitPresence, holdsJson, holdsUnwrapped } from "../fields.ts";
import type { Scope } from "../scope.ts";
import { emitSpecialForm } from "./forms.ts";

/** The function that gives a message's ProtoJSON. Each key is set in a line of its own, which an engine can optimise. */
export function emitJsonWriter(scope: Scope, message: DescMessage): string {
  const fields = message.fields.toSorted((a, b) => a.number - b.number);
  const checked = fields.length > 0 ? `, ${quote(message.typeName)}` : "";
  return (
    emitSpecialForm(scope, message, "toJson", valueWriter) ??
    code`
      export function ${scope.ref(message, "toJson")}(writer, message) {
        message = ${scope.runtime("givenMessage")}(writer, message${checked}) ?? ${emptyLiteral(message, "new Uint8Array()")};
        const json = ${scope.runtime("beginJson")}(writer);
        ${fields.map((field) => writeField(scope, field))}
        return ${scope.runtime("endJson")}(writer, message, json);
      }`
  );
}

function writeField(scope: Scope, field: DescField): Code {
  const name = quote(field.localName);
  const write = valueWriter(scope, field);
  if (field.oneof) {
    const oneof = member("message", field.oneof.localName);
    return `if (${oneof}.case === ${name}) ${assignment(scope, field, `${write}(writer, ${oneof}.value)`)}`;
  }
  const value = member("message", field.localName);
  if (field.fieldKind === "list") {
    const list = `${scope.runtime("listToJson")}(writer, ${value}, ${write})`;
    return `if (${value}.length !== 0 || writer.zeros) ${assignment(scope, field, list)}`;
  }
  if (field.fieldKind === "map")
    return `${scope.runtime("mapToJson")}(writer, json, ${keyOf(scope, field)}, ${value}, ${write});`;
  const set = assignment(scope, field, `${write}(writer, ${value})`);
  if (hasImplicitPresence(field)) return `if (${isNotZero(scope, field, value)} || writer.zeros) ${set}`;
  return [
    `if (${value} !== undefined && Object.hasOwn(message, ${name})) ${set}`,
    field.presence === Presence.LEGACY_REQUIRED &&
      `else ${scope.runtime("missingJson")}(writer, ${quote(field.jsonName)});`,
  ];
}

function keyOf(scope: Scope, { name, jsonName }: DescField): string {
  const isRegular = jsonName.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`) === name;
  return `${scope.runtime("jsonKey")}(writer, ${quote(jsonName)}${isRegular ? "" : `, ${quote(name)}`})`;
}

function assignment(scope: Scope, field: DescField, value: string): string {
  const key = keyOf(scope, field);
  const isPlain = field.name !== "__proto__" && field.jsonName !== "__proto__";
  return isPlain ? `json[${key}] = ${value};` : `${scope.runtime("setEntry")}(json, ${key}, ${value});`;
}

function isNotZero(scope: Scope, field: DescField, value: string): string {
  if (field.scalar === ScalarType.BYTES) return `${scope.runtime("hasBytes")}(${value})`;
  if (field.scalar === ScalarType.FLOAT || field.scalar === ScalarType.DOUBLE) return `!Object.is(${value}, 0)`;
  // An integer's zero may be 0, 0n or "0".
  return /32|64/.test(ScalarType[field.scalar as ScalarType]) ? `${value} != 0` : `${value} !== ${defaultValue(field)}`;
}

/** The function that writes one of the field's values. */
function valueWriter(scope: Scope, field: DescField): string {
  if (field.enum) return `${scope.ref(field.enum, "json")}.toJson`;
  if (holdsJson(field)) return scope.runtime("objectToJson");
  if (field.message) {
    return holdsUnwrapped(field) ? valueWriter(scope, field.message.fields[0]) : scope.ref(field.message, "toJson");
  }
  const type = ScalarType[field.scalar as ScalarType].toLowerCase();
  return scope.runtime(`${type.replace(/.*32/, "int").replace(/.*64/, "long").replace("double", "float")}ToJson`);
}
