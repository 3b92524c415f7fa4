import {
  type DescField,
  type DescMessage,
  fromBinary,
  fromJson,
  type JsonValue,
  mergeFromBinary,
  type Registry,
  ScalarType,
  toBinary,
} from "@bufbuild/protobuf";
import { type ReflectMessage, reflect } from "@bufbuild/protobuf/reflect";
import {
  EmptySchema,
  FeatureSet_FieldPresence,
  hasCustomJsonRepresentation,
  isWrapperDesc,
} from "@bufbuild/protobuf/wkt";
import { findNodeAtLocation, getNodeValue, type Node } from "jsonc-parser";
import { fieldOfKey, jsonNamesFirstIn } from "../../../protocol/src/index.ts";
import { type Leaf, readEnum, readScalar, shortList } from "./scalars.ts";
import { ANY, BYTES_KEY, holdsJson, typeNameOf, UNKNOWN_KEY } from "./to-json.ts";

export interface Reading {
  /** The JSON that the nodes were parsed from. */
  text: string;
  registry: Registry;
  report(node: Node, message: string): void;
}

type Property = [key: Node, value: Node];

/** The types that JSON writes as text, with an example of each. */
const examples = new Map([
  ["google.protobuf.Timestamp", 'a time such as "2030-01-31T12:00:00Z"'],
  ["google.protobuf.Duration", 'seconds such as "1.5s"'],
  ["google.protobuf.FieldMask", 'paths such as "name,address.zipCode"'],
]);

/** Builds a message from JSON. Unlike `fromJson`, it reports every mistake, each at its place, and carries on. */
export function readMessage(desc: DescMessage, node: Node, reading: Reading): ReflectMessage {
  const message = reflect(desc);
  const example = examples.get(desc.typeName);
  checked(node, reading, () => {
    if (isWrapperDesc(desc)) {
      message.set(desc.fields[0], readScalar(desc.fields[0].scalar, leafOf(node, reading)));
    } else if (desc.typeName === ANY) {
      readAny(message, node, reading);
    } else if (holdsJson(desc) && node.children?.length === 1 && findNodeAtLocation(node, [BYTES_KEY])) {
      mergeFromBinary(desc, message.message, readBytes(findNodeAtLocation(node, [BYTES_KEY]) as Node, reading));
    } else if (hasCustomJsonRepresentation(desc) && !(example && node.type === "object")) {
      try {
        Object.assign(message.message, fromJson(desc, getNodeValue(node)));
      } catch {
        throw new Error(`expected ${example ?? (desc.name === "Struct" ? "an object" : "a list")}`);
      }
    } else {
      readFields(message, node, propertiesOf(node, desc.name), reading);
    }
  });
  return message;
}

function readFields(message: ReflectMessage, node: Node, properties: Property[], reading: Reading): void {
  const { desc } = message;
  const seen = new Map<unknown, DescField>();
  for (const [key, value] of properties) {
    checked(key, reading, () => {
      const field = fieldOfKey(desc, key.value);
      if (!field) return readUnknown(message, key.value, value, reading);
      const isNullable = /^google\.protobuf\.(?:Null)?Value$/.test((field.message ?? field.enum)?.typeName ?? "");
      if (value.type === "null" && !(isNullable && /message|enum/.test(field.fieldKind))) return;
      const rival = seen.get(field.oneof ?? field);
      if (rival === field) throw new Error("is given twice");
      if (rival) throw new Error(`cannot be set beside ${rival.jsonName}: both are in the oneof ${field.oneof?.name}`);
      seen.set(field.oneof ?? field, field);
      checked(value, reading, () => readField(message, field, value, reading));
    });
  }
  for (const field of desc.fields) {
    const isMissing = field.presence === FeatureSet_FieldPresence.LEGACY_REQUIRED && !seen.has(field);
    if (isMissing) reading.report(node, `lacks the required field ${field.jsonName}`);
  }
}

function readField(message: ReflectMessage, field: DescField, node: Node, reading: Reading): void {
  function read(item: Node): unknown {
    if (field.message) return readMessage(field.message, item, reading);
    const leaf = leafOf(item, reading);
    return field.enum ? readEnum(field.enum, leaf) : readScalar(field.scalar, leaf);
  }

  if (field.fieldKind === "list") {
    if (node.type !== "array") throw new Error("expected a list in [ ]");
    for (const item of node.children ?? []) checked(item, reading, () => message.get(field).add(read(item)));
  } else if (field.fieldKind === "map") {
    for (const [key, value] of propertiesOf(node, "map")) {
      checked(key, reading, () => {
        const type = field.mapKey === ScalarType.BOOL && /^(?:true|false)$/.test(key.value) ? "boolean" : "string";
        const name = readScalar(field.mapKey, { type, text: key.value });
        checked(value, reading, () => message.get(field).set(name, read(value)));
      });
    }
  } else {
    message.set(field, read(node));
  }
}

/** An extension, the bytes of fields that the schema lacks, or a mistake. */
function readUnknown(message: ReflectMessage, name: string, node: Node, reading: Reading): void {
  const { desc } = message;
  const { registry } = reading;
  if (name !== UNKNOWN_KEY && registry.getExtension(name.slice(1, -1))?.extendee.typeName !== desc.typeName) {
    const names = desc.fields.map(({ jsonName }) => jsonName);
    throw new Error(`is not a field of ${desc.name}, which has ${shortList(names) || "none"}`);
  }
  const { $unknown = [] } =
    name === UNKNOWN_KEY
      ? fromBinary(EmptySchema, readBytes(node, reading))
      : fromJson(desc, { [name]: getNodeValue(node) as JsonValue }, { registry: jsonNamesFirstIn(registry) });
  message.setUnknown([...(message.getUnknown() ?? []), ...$unknown]);
}

function readAny(any: ReflectMessage, node: Node, reading: Reading): void {
  const properties = propertiesOf(node, "Any");
  const named = (name: string): Node | undefined => properties.find(([key]) => key.value === name)?.[1];
  const [type, bytes, value] = [named("@type"), named(BYTES_KEY), named("value")];
  if (properties.length === 0) return;
  if (type?.type !== "string") throw new Error('needs "@type", such as "type.googleapis.com/package.Message"');
  Object.assign(any.message, { typeUrl: type.value });
  const desc = reading.registry.getMessage(typeNameOf(type.value));
  if (bytes) {
    Object.assign(any.message, { value: readBytes(bytes, reading) });
    return;
  }
  if (!desc) throw new Error(`no .proto file defines ${typeNameOf(type.value)}; give its base64 as "${BYTES_KEY}"`);

  let inner = reflect(desc);
  const others = properties.filter(([key]) => key.value !== "@type");
  if (!hasCustomJsonRepresentation(desc)) readFields(inner, node, others, reading);
  else if (value) inner = readMessage(desc, value, reading);
  else throw new Error(`needs the ${desc.name} as "value"`);
  Object.assign(any.message, { value: toBinary(desc, inner.message) });
}

function readBytes(node: Node, reading: Reading): Uint8Array {
  return readScalar(ScalarType.BYTES, leafOf(node, reading)) as Uint8Array;
}

function propertiesOf(node: Node, what: string): Property[] {
  if (node.type !== "object") throw new Error(`expected an object in { } (${what})`);
  return (node.children ?? []).map(({ children }) => children as Property);
}

function leafOf({ type, value, offset, length }: Node, { text }: Reading): Leaf {
  return { type, text: type === "string" ? value : text.slice(offset, offset + length) };
}

function checked(node: Node, reading: Reading, action: () => unknown): void {
  try {
    action();
  } catch (error) {
    reading.report(node, (error as Error).message);
  }
}
