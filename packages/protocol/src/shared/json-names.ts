// A field's json_name may be another field's name. In ProtoJSON the json_name wins, but protobuf-es gives the key
// to the field declared last. These stand in for descriptors where protobuf-es reads JSON.
import type { DescExtension, DescField, DescMessage, Registry } from "@bufbuild/protobuf";

const standIns = /*@__PURE__*/ new WeakMap<DescMessage, DescMessage>();

/** The same type, in which no field's name hides another's JSON name. Nearly always that is `desc` itself. */
export function jsonNamesFirst(desc: DescMessage): DescMessage {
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
  const fields = desc.fields.map((field) => ({
    ...withStandIn(field),
    name: hidesJsonName(field) ? field.jsonName : field.name,
  }));
  return Object.assign(standIn, { fields });
}

/** The same for the types of `Any` and of extensions. It is not for writing with `useProtoFieldName`. */
export function jsonNamesFirstIn(registry: Registry): Registry {
  return Object.assign(Object.create(registry), {
    getMessage(typeName: string): DescMessage | undefined {
      const desc = registry.getMessage(typeName);
      return desc && jsonNamesFirst(desc);
    },
    getExtension(typeName: string): DescExtension | undefined {
      const extension = registry.getExtension(typeName);
      return extension && withStandIn(extension);
    },
  });
}

function hidesJsonName(field: DescField): boolean {
  return field.name !== field.jsonName && field.parent.fields.some(({ jsonName }) => jsonName === field.name);
}

function withStandIn<Field extends DescField | DescExtension>(field: Field): Field {
  const message = field.message && jsonNamesFirst(field.message);
  return message === field.message ? field : { ...field, message };
}
