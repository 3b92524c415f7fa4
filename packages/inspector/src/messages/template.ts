import { type DescField, type DescMessage, type DescMethod, type JsonValue, ScalarType } from "@bufbuild/protobuf";
import { FeatureSet_FieldPresence, isWrapperDesc } from "@bufbuild/protobuf/wkt";
import { scalarName } from "./scalars.ts";

/** Deeper messages start empty. Some APIs would otherwise unfold into thousands of lines. */
const MAX_DEPTH = 3;

const wellKnown = new Map<string, JsonValue>([
  ["google.protobuf.Any", {}],
  ["google.protobuf.Duration", "0s"],
  ["google.protobuf.FieldMask", ""],
  ["google.protobuf.ListValue", []],
  ["google.protobuf.Struct", {}],
  ["google.protobuf.Timestamp", "1970-01-01T00:00:00Z"],
  ["google.protobuf.Value", null],
]);

export function streamsRequests({ methodKind }: DescMethod): boolean {
  return methodKind === "client_streaming" || methodKind === "bidi_streaming";
}

/** A valid request to start from, with every field that can be set at once. A stream's is a list of messages. */
export function requestTemplate(method: DescMethod): string {
  const message = messageTemplate(method.input, []);
  return JSON.stringify(streamsRequests(method) ? [message] : message, null, 2);
}

function messageTemplate(desc: DescMessage, above: DescMessage[]): JsonValue {
  if (isWrapperDesc(desc)) return scalarTemplate(desc.fields[0].scalar);
  const special = wellKnown.get(desc.typeName);
  if (special !== undefined) return special;

  const isCutOff = above.length >= MAX_DEPTH || above.includes(desc);
  const fields = desc.fields.filter((field) =>
    field.presence === FeatureSet_FieldPresence.LEGACY_REQUIRED
      ? !(field.message && above.includes(desc))
      : !isCutOff && !field.deprecated && (!field.oneof || field.oneof.fields[0] === field),
  );
  return Object.fromEntries(fields.map((field) => [field.jsonName, fieldTemplate(field, [...above, desc])]));
}

function fieldTemplate(field: DescField, above: DescMessage[]): JsonValue {
  const { message, enum: choices, scalar = ScalarType.STRING } = field;
  const value = message ? messageTemplate(message, above) : (choices?.values[0].name ?? scalarTemplate(scalar));
  if (field.fieldKind === "list") return [value];
  return field.fieldKind === "map" ? { [`${scalarTemplate(field.mapKey)}` || "key"]: value } : value;
}

function scalarTemplate(scalar: ScalarType): JsonValue {
  if (scalar === ScalarType.STRING || scalar === ScalarType.BYTES) return "";
  if (scalar === ScalarType.BOOL) return false;
  return scalarName(scalar).endsWith("64") ? "0" : 0;
}
