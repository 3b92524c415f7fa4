import { type DescField, type DescMessage, ScalarType } from "@bufbuild/protobuf";
import { bracketed, type Code, code, key, member, paragraphs, quote } from "./code.ts";
import { defaultValue } from "./default-value.ts";
import {
  hasImplicitPresence,
  holdsJson,
  holdsLongAsString,
  holdsUnwrapped,
  inheritsDefault,
  ownValue,
  scalarName,
  scalarOf,
  tag,
  valueWireType,
  wireType,
  wireTypeOf,
} from "./fields.ts";
import { exportName } from "./names.ts";
import type { Scope } from "./scope.ts";

/** The function that reads a message's fields. */
export function emitReader(scope: Scope, message: DescMessage): string {
  const readTag = scope.runtime("readTag");
  const inherited = message.fields.filter(inheritsDefault);
  const defaults = inherited.length > 0 && scope.local(`defaults$${exportName(message, "shape")}`);
  const entry = (field: DescField): string => `${key(field.localName)}: ${defaultValue(scope, field)}`;
  const empty = bracketed("{", emptyMessage(scope, message), "}");

  return paragraphs(
    defaults && `const ${defaults} = ${bracketed("{", inherited.map(entry), "}")};`,
    code`
      export function ${scope.ref(message, "read")}(reader, message) {
        message ??= ${defaults ? `${scope.runtime("withDefaults")}(${defaults}, ${empty})` : empty};
        for (let tag; (tag = ${readTag}(reader)); ) {
          switch (tag) {
            ${message.fields.map((field) => cases(scope, field))}
            default: ${scope.runtime("readUnknown")}(reader, tag, message);
          }
        }
        return message;
      }`,
  );
}

/** The properties of a new message, in the order in which protobuf-es's `create` sets them. */
function emptyMessage(scope: Scope, message: DescMessage): string[] {
  const emptyValue = (element: DescMessage["members"][number]): string | false => {
    if (element.kind === "oneof") return "{ case: undefined }";
    if (element.fieldKind === "list") return "[]";
    if (element.fieldKind === "map") return "{}";
    return hasImplicitPresence(element) && defaultValue(scope, element);
  };
  return [
    `$typeName: ${quote(message.typeName)}`,
    ...message.members.flatMap((element) => {
      const value = emptyValue(element);
      return value ? [`${key(element.localName)}: ${value}`] : [];
    }),
  ];
}

function cases(scope: Scope, field: DescField): Code {
  const on = (type: number, statement: string): string => `case ${tag(field.number, type)}: ${statement}; break;`;
  const type = valueWireType(field);
  const target = member("message", field.localName);

  if (field.fieldKind === "map") {
    const keys = `${tag(1, wireTypeOf(field.mapKey))}, ${scalarReader(scope, field, field.mapKey)}`;
    const values = `${tag(2, type)}, ${valueReaders(scope, field).join(", ")}`;
    return on(wireType.record, `${scope.runtime("readMapEntry")}(reader, ${target}, ${keys}, ${values})`);
  }
  if (field.fieldKind === "list") {
    // Whatever the schema says, a parser must take both the packed and the unpacked form.
    const packable = type !== wireType.record && type !== wireType.group;
    const push = `${target}.push(${readValue(scope, field)})`;
    return [on(type, push), packable && on(wireType.record, `${packedLoop(scope)} ${push}`)];
  }
  if (field.enum && !field.enum.open) {
    const numbers = [...new Set(field.enum.values.map(({ number }) => number))].join(", ");
    const isKnown = `${scope.runtime("isKnownEnum")}(reader, tag, message, [${numbers}])`;
    return on(type, `if (${isKnown}) ${assignment(scope, field)}`);
  }
  return on(type, assignment(scope, field));
}

function packedLoop({ runtime }: Scope): string {
  return `for (const end = ${runtime("readEnd")}(reader); ${runtime("isBefore")}(reader, end); )`;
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
