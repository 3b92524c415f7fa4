// A field's json_name may be another field's name. In ProtoJSON the json_name wins, but protobuf-es gives the key
// to the field declared last. These stand in for descriptors where protobuf-es reads JSON.
import { type DescExtension, type DescField, type DescMessage, fromJson, type Registry } from "@bufbuild/protobuf";

const standIns = /*@__PURE__*/ new WeakMap<DescMessage, DescMessage>();

/** The same type, read so that no field's name hides another's JSON name. Nearly always that is `desc` itself. */
export function jsonNamesFirst(desc: DescMessage): DescMessage {
  const known = standIns.get(desc);
  if (known) return known;
  const made: DescMessage[] = [];
  const standIn = standInFor(desc, made);
  settleKeys(made);
  return standIn;
}

/** The same for the types of `Any` and of extensions. */
export function jsonNamesFirstIn(registry: Registry): Registry {
  return Object.assign(Object.create(registry), {
    getMessage(typeName: string): DescMessage | undefined {
      const desc = registry.getMessage(typeName);
      return desc && jsonNamesFirst(desc);
    },
    getExtension(typeName: string): DescExtension | undefined {
      const extension = registry.getExtension(typeName);
      const message = extension?.message && jsonNamesFirst(extension.message);
      return message === extension?.message ? extension : ({ ...extension, message } as DescExtension);
    },
  });
}

/** The field that a JSON key means. */
export function fieldOfKey({ fields }: DescMessage, key: string): DescField | undefined {
  return fields.find(({ jsonName }) => key === jsonName) ?? fields.find(({ name }) => key === name);
}

/** Whether the field's name, as a JSON key, means another field. */
export function hidesJsonName(field: DescField): boolean {
  return field.name !== field.jsonName && field.parent.fields.some(({ jsonName }) => jsonName === field.name);
}

function standInFor(desc: DescMessage, made: DescMessage[]): DescMessage {
  const known = standIns.get(desc);
  if (known) return known;
  const reached = new Set([desc]);
  for (const { fields } of reached) {
    for (const { message } of fields) if (message && standIns.get(message) !== message) reached.add(message);
  }
  if (![...reached].some(({ fields }) => fields.some(hidesJsonName))) {
    for (const plain of reached) standIns.set(plain, plain);
    return desc;
  }

  const standIn = { ...desc };
  // Noted before its fields are made, since a message may hold itself.
  standIns.set(desc, standIn);
  made.push(standIn);
  const fields = desc.fields.map((field) => ({ ...field, message: field.message && standInFor(field.message, made) }));
  return Object.assign(standIn, { fields });
}

/**
 * protobuf-es makes a type's table of keys when it first reads a key. The names that hide are taken away for that moment
 * alone, because a server also writes with its registry, and `useProtoFieldName` needs them.
 */
function settleKeys(types: DescMessage[]): void {
  const hiding = types.flatMap(({ fields }) => fields.filter(hidesJsonName));
  const names = hiding.map(({ name }) => name);
  for (const field of hiding) Object.assign(field, { name: field.jsonName });
  for (const type of types) fromJson(type, { "": null }, { ignoreUnknownFields: true });
  for (const [index, field] of hiding.entries()) Object.assign(field, { name: names[index] });
}
