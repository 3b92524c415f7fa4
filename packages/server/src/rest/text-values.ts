// The values of a path and a query, which are text.
import {
  create,
  type DescField,
  type DescMessage,
  fromJson,
  type JsonValue,
  type Registry,
  ScalarType,
} from "@bufbuild/protobuf";
import { type ReflectMessage, reflect } from "@bufbuild/protobuf/reflect";
import { Int32ValueSchema, Int64ValueSchema, isWrapperDesc } from "@bufbuild/protobuf/wkt";
import { jsonNamesFirst } from "../../../protocol/src/index.ts";

/** Calls `edit` with the message that has the last of `fields`. Those on the way to it are made if they are not there. */
export function parentOf(
  message: ReflectMessage,
  [field, ...rest]: DescField[],
  edit: (parent: ReflectMessage, field: DescField) => void,
): void {
  if (rest.length === 0) return void edit(message, field);
  const rival = field.oneof && message.oneofCase(field.oneof);
  if (rival && rival !== field) throw new Error(`both ${rival.name} and ${field.name} are given, of one oneof`);
  const child = message.get(field) as ReflectMessage;
  parentOf(child, rest, edit);
  message.set(field, child);
}

/** Sets a field, adds to a list, or sets the entry `mapKey`. */
export function setFromText(
  parent: ReflectMessage,
  field: DescField,
  text: string,
  mapKey: string | undefined,
  registry: Registry,
): void {
  if ((field.fieldKind === "map") !== (mapKey !== undefined)) {
    throw new Error(mapKey === undefined ? `write the map's entries as ${field.name}[key]` : `${field.name} is no map`);
  }
  if (field.fieldKind === "message" && field.message.typeName === "google.protobuf.FieldMask") {
    // As in grpc-gateway, the paths are passed on as they are written.
    const paths = text ? text.split(",") : [];
    return void parent.set(field, reflect(field.message, create(field.message, { paths })));
  }
  const value = jsonOf(field, text);
  if (isWrapperDesc(parent.desc) || hasTextForm(parent.desc)) return void setInWellKnown(parent, field, value);
  const json = field.fieldKind === "list" ? [value] : mapKey === undefined ? value : { [mapKey]: value };
  const read = reflect(parent.desc, fromJson(jsonNamesFirst(parent.desc), { [field.jsonName]: json }, { registry }));
  if (field.fieldKind === "list") parent.get(field).add(read.get(field).get(0));
  else if (field.fieldKind === "map") for (const [key, item] of read.get(field)) parent.get(field).set(key, item);
  else parent.set(field, read.get(field));
}

function hasTextForm(desc: DescMessage | undefined): boolean {
  return /^google\.protobuf\.(?:Timestamp|Duration|FieldMask)$/.test(`${desc?.typeName}`);
}

/** These types' JSON does not name their fields, so a field's value is read as a wrapper's. */
function setInWellKnown(parent: ReflectMessage, field: DescField, json: JsonValue): void {
  if (field.fieldKind === "list") return void parent.get(field).add(json);
  const timePart = field.scalar === ScalarType.INT64 ? Int64ValueSchema : Int32ValueSchema;
  const wrapper: DescMessage = isWrapperDesc(parent.desc) ? parent.desc : timePart;
  parent.set(field, Reflect.get(fromJson(wrapper, json), "value"));
}

const booleans = new Map([
  ...["true", "True", "TRUE", "t", "T", "1"].map((text) => [text, true] as const),
  ...["false", "False", "FALSE", "f", "F", "0"].map((text) => [text, false] as const),
]);

/** ProtoJSON takes most values as the strings that they are in a URL. */
function jsonOf(field: DescField, text: string): JsonValue {
  if (field.enum) {
    const value = field.enum.values.find(({ name, number }) => text === name || text === `${number}`);
    if (!value) throw new Error(`${field.name} must be a value of ${field.enum.typeName}`);
    return value.number;
  }
  const scalar = field.message && isWrapperDesc(field.message) ? field.message.fields[0].scalar : field.scalar;
  if (scalar === ScalarType.BOOL) return booleans.get(text) ?? text;
  if (scalar === ScalarType.BYTES && text.length % 4 !== 0)
    throw new Error(`${field.name} must be base64url, with padding`);
  if (scalar !== undefined || hasTextForm(field.message)) return text;
  if (/^google\.protobuf\.(?:Struct|Value|ListValue|Any)$/.test(`${field.message?.typeName}`)) return JSON.parse(text);
  throw new Error(`${field.name} is a message; name one of its fields, or send it in a body`);
}
