import { create, type DescMessage, fromJson, type JsonValue, type Registry } from "@bufbuild/protobuf";
import { type ReflectMessage, reflect } from "@bufbuild/protobuf/reflect";
import { isWrapperDesc } from "@bufbuild/protobuf/wkt";
import { fieldOfKey, jsonNamesFirst, type RestRoute } from "../../../protocol/src/index.ts";
import { parseExactly } from "./exact-json.ts";
import { parentOf } from "./text-values.ts";

/** Whether the request's body is a google.api.HttpBody, and so not JSON. */
export function isHttpBody({ body, method }: RestRoute): boolean {
  return (body === "*" ? method.input : body?.at(-1)?.message)?.typeName === "google.api.HttpBody";
}

function copyFields(from: ReflectMessage, to: ReflectMessage): void {
  for (const field of from.fields) if (from.isSet(field)) to.set(field, from.get(field));
}

export function readRawBody(
  message: ReflectMessage,
  { body }: RestRoute,
  data: Uint8Array,
  contentType = "",
): undefined {
  const raw = (desc: DescMessage): ReflectMessage => reflect(desc, create(desc, { contentType, data }));
  if (body === "*") copyFields(raw(message.desc), message);
  else if (body) parentOf(message, body, (parent, field) => parent.set(field, raw(field.message as DescMessage)));
}

/** Gives the body's JSON. Unknown fields are dropped, and an empty body sets nothing. */
export function readJsonBody(
  message: ReflectMessage,
  { body }: RestRoute,
  bytes: Uint8Array,
  registry: Registry,
): JsonValue | undefined {
  const text = new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  if (!text.trim() || !body) return undefined;
  // A wrapper's JSON is that of its one field.
  const fields = body === "*" || isWrapperDesc(message.desc) ? [] : body;
  const nest = (json: JsonValue): JsonValue =>
    fields.reduceRight((inner, { jsonName }) => ({ [jsonName]: inner }), json);
  const json = parseExactly(text, message.desc, nest);
  const read = fromJson(jsonNamesFirst(message.desc), json, { ignoreUnknownFields: true, registry });
  copyFields(reflect(message.desc, read), message);
  return fields.reduce((outer, { jsonName }) => Object(outer)[jsonName], json);
}

/** As in grpc-gateway, a PATCH whose body is a field, and whose one field mask is absent, updates what the body has. */
export function fillMask(message: ReflectMessage, { body }: RestRoute, json: JsonValue | undefined): void {
  const masks = message.fields.filter((field) => field.message?.typeName === "google.protobuf.FieldMask");
  const [mask] = masks;
  const resource = body === "*" ? undefined : body?.at(-1);
  if (masks.length !== 1 || mask.fieldKind !== "message" || resource?.fieldKind !== "message") return;
  if ((message.get(mask).message as { paths?: string[] }).paths?.length) return;
  const paths = pathsIn(json, resource.message).sort();
  message.set(mask, reflect(mask.message, create(mask.message, { paths })));
}

function pathsIn(json: unknown, desc: DescMessage): string[] {
  return Object.entries(json ?? {}).flatMap(([key, value]) => {
    const field = fieldOfKey(desc, key);
    if (!field) throw new Error(`${desc.typeName} has no field ${JSON.stringify(key)} to update`);
    const isNested = field.fieldKind === "message" && !field.message.typeName.startsWith("google.protobuf.");
    const inner = isNested ? pathsIn(value, field.message) : [];
    return inner.length > 0 ? inner.map((path) => `${field.name}.${path}`) : [field.name];
  });
}
