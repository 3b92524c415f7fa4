import { type DescField, type DescMessage, type DescOneof, ScalarType } from "@bufbuild/protobuf";
import { type Code, code, member, quote } from "../code.ts";
import { fillBytes, newMessage } from "../empty-message.ts";
import { holdsJson, holdsLongAsString, holdsUnwrapped } from "../fields.ts";
import type { Scope } from "../scope.ts";
import { emitSpecialForm, takesNull } from "./forms.ts";

/** The function that reads a message from ProtoJSON. */
export function emitJsonReader(scope: Scope, message: DescMessage): string {
  // Of two fields that claim one key, that whose JSON name it is has it, and else the later.
  const owners = new Map(
    (["name", "jsonName"] as const).flatMap((key) => message.fields.map((field) => [field[key], field] as const)),
  );
  const keysOf = (field: DescField): string[] =>
    [...new Set([field.name, field.jsonName])].filter((key) => owners.get(key) === field);

  return (
    emitSpecialForm(scope, message, "fromJson", valueReader) ??
    code`
      export function ${scope.ref(message, "fromJson")}(reader, json) {
        const message = ${newMessage(scope, message)};
        ${message.oneofs.length > 0 && `let ${message.oneofs.map(chosenKey).join(", ")};`}
        for (const key of ${scope.runtime("enterJson")}(reader, json)) {
          let value = json[key];
          switch (${scope.runtime("atKey")}(reader, key)) {
            ${message.fields.map((field) => cases(scope, field, keysOf(field)))}
            default: ${scope.runtime("unknownKey")}(reader, message, key, value);
          }
        }
        ${fillBytes(message)}
        return ${scope.runtime("leaveJson")}(reader, message);
      }`
  );
}

/** The variable that holds the key which has set a oneof. */
function chosenKey(oneof: DescOneof): string {
  return `chosen${oneof.parent.oneofs.indexOf(oneof) || ""}`;
}

function cases(scope: Scope, field: DescField, keys: string[]): Code {
  const key = keys.at(-1);
  if (key === undefined) return false;
  return [
    keys.length > 1 && `case ${quote(keys[0])}: ${scope.runtime("checkAlias")}(json, ${quote(key)}); // falls through`,
    `case ${quote(key)}: ${readField(scope, field)} break;`,
  ];
}

function readField(scope: Scope, field: DescField): string {
  const read = valueReader(scope, field);
  const target = member("message", field.oneof?.localName ?? field.localName);
  if (field.fieldKind === "list" || field.fieldKind === "map") {
    const args = [
      "reader",
      "value",
      field.fieldKind === "map" && keyReader(scope, field.mapKey),
      read,
      takesNull(field),
    ];
    return `if (value !== null) ${target} = ${scope.runtime(`${field.fieldKind}FromJson`)}(${args.filter(Boolean).join(", ")});`;
  }

  const converted = `${read}(reader, value)${holdsUnwrapped(field) ? ".value" : ""}`;
  // An enum's reader gives null for what is to be skipped.
  const [guard, value] = field.enum
    ? [`if ((value = ${converted}) !== null) `, "value"]
    : [takesNull(field) ? "" : "if (value !== null) ", converted];
  if (!field.oneof) return `${guard}${target} = ${value};`;

  const choose = `${chosenKey(field.oneof)} = ${scope.runtime("chooseCase")}(${chosenKey(field.oneof)}, key);`;
  const set = `${target} = { case: ${quote(field.localName)}, value: ${value} };`;
  // Only a scalar's null leaves the oneof to another key.
  return field.fieldKind === "scalar" ? `${guard}{ ${choose} ${set} }` : `${choose} ${guard}${set}`;
}

/** The function that reads one of the field's values. */
function valueReader(scope: Scope, field: DescField): string {
  if (field.enum) return `${scope.ref(field.enum, "json")}.fromJson`;
  if (field.message) return holdsJson(field) ? scope.runtime("objectFromJson") : scope.ref(field.message, "fromJson");
  const type = rangeOf(field.scalar as ScalarType);
  return scope.runtime(`${type}${holdsLongAsString(field) ? "Digits" : ""}FromJson`);
}

function keyReader(scope: Scope, scalar: ScalarType): string {
  const type = rangeOf(scalar);
  return scope.runtime(`${type}${/bool|64/.test(type) ? "Key" : ""}FromJson`);
}

/** In JSON, integer types differ only in their range. */
function rangeOf(scalar: ScalarType): string {
  return ScalarType[scalar]
    .toLowerCase()
    .replace(/^(sint|sfixed)/, "int")
    .replace(/^fixed/, "uint");
}
