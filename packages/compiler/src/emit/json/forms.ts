// The types whose JSON is not that of their fields or values.
import { type DescEnum, type DescField, type DescMessage, ScalarType } from "@bufbuild/protobuf";
import { isWrapperDesc } from "@bufbuild/protobuf/wkt";
import { bracketed, pure, quote } from "../code.ts";
import { defaultValue } from "../default-value.ts";
import type { Scope } from "../scope.ts";

/** How the names of the runtime's functions for them start. */
const special = new Map(
  ["Any", "Timestamp", "Duration", "FieldMask", "Struct", "Value", "ListValue"].map((name) => [
    `google.protobuf.${name}`,
    name[0].toLowerCase() + name.slice(1),
  ]),
);

const nullValue = "google.protobuf.NullValue";

/** Whether `null` is one of the field's values, and not a way to leave it out. */
export function takesNull(field: DescField): boolean {
  return field.message?.typeName === "google.protobuf.Value" || field.enum?.typeName === nullValue;
}

/** A well-known type's function for one direction, if it has a form of its own. `convert` names that of a scalar field. */
export function emitSpecialForm(
  scope: Scope,
  message: DescMessage,
  role: "toJson" | "fromJson",
  convert: (scope: Scope, field: DescField) => string,
): string | undefined {
  const [suffix, parameters] = role === "toJson" ? ["ToJson", "writer, message"] : ["FromJson", "reader, json"];
  const start = `export const ${scope.ref(message, role)} =`;
  if (special.has(message.typeName)) return `${start} ${scope.runtime(special.get(message.typeName) + suffix)};`;
  if (!isWrapperDesc(message)) return undefined;
  const [field] = message.fields as DescField[];
  const zero = field.scalar === ScalarType.BYTES ? "new Uint8Array()" : defaultValue(field);
  const args = [parameters, quote(message.typeName), convert(scope, field), zero].join(", ");
  return `${start} (${parameters}) =>\n  ${scope.runtime(`wrapper${suffix}`)}(${args});`;
}

/** An enum's names in JSON. Of those for one number, the one that protobuf-es writes comes first. */
export function emitJsonEnum(scope: Scope, desc: DescEnum): string {
  const start = `export const ${scope.ref(desc, "json")} =`;
  if (desc.typeName === nullValue) return `${start} ${scope.runtime("jsonNull")};`;
  const names = desc.values.flatMap(({ name, jsonName = name, number }) => {
    const written = desc.value[number].jsonName ?? desc.value[number].name;
    return [written, jsonName, name].map((each) => `[${quote(each)}, ${number}]`);
  });
  return `${start} ${pure} ${scope.runtime("jsonEnum")}(${bracketed("[", [...new Set(names)], "]")}${desc.open ? "" : ", true"});`;
}
