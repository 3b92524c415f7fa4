// ProtoJSON by a descriptor, for a caller that is handed one and has no compiled code. protobuf-es's own functions would
// bring the descriptors of the well-known types into the bundle, whether or not such a caller ever comes.
import {
  create,
  type DescField,
  type DescMessage,
  isFieldSet,
  type JsonObject,
  type Message,
} from "@bufbuild/protobuf";
import type { FromJson, JsonDecoder, JsonEncoder, ToJson } from "../../../codec/src/index.ts";
import * as codec from "../../../codec/src/index.ts";
import { fieldOfKey } from "../../../protocol/src/index.ts";

type Form = [toJson: ToJson, fromJson: FromJson];

export function describedEncoder(desc: DescMessage): JsonEncoder {
  const made = (init: unknown): unknown => (init ? create(desc, init as Message) : init);
  return codec.jsonEncoder(desc.typeName, made, messageForm(desc)[0]);
}

export function describedDecoder(desc: DescMessage): JsonDecoder {
  return codec.jsonDecoder(desc.typeName, messageForm(desc)[1]);
}

const wellKnownName = ({ typeName }: { typeName: string }): string => typeName.split(/^google\.protobuf\./)[1];
const isWrapper = (desc: DescMessage): boolean => /^(?!List)\w+Value$/.test(wellKnownName(desc) ?? "");

function messageForm(desc: DescMessage): Form {
  const special: Record<string, Form> = {
    Any: [codec.anyToJson, codec.anyFromJson],
    Timestamp: [codec.timestampToJson, codec.timestampFromJson],
    Duration: [codec.durationToJson, codec.durationFromJson],
    FieldMask: [codec.fieldMaskToJson, codec.fieldMaskFromJson],
    Struct: [codec.structToJson, codec.structFromJson],
    Value: [codec.valueToJson, codec.valueFromJson],
    ListValue: [codec.listValueToJson, codec.listValueFromJson],
  };
  if (!isWrapper(desc)) return special[wellKnownName(desc)] ?? [fieldsWriter(desc), fieldsReader(desc)];
  const [toJson, fromJson] = valueForm(desc.fields[0]);
  return [
    (writer, message) => toJson(writer, (message as { value: unknown }).value),
    (reader, json) => create(desc, { value: fromJson(reader, json) }),
  ];
}

/** That of one of a field's values, as protobuf-es holds it. */
function valueForm(field: DescField): Form {
  if (field.enum) {
    const values = field.enum.values.map(({ name, number }): [string, number] => [name, number]);
    const form = wellKnownName(field.enum) === "NullValue" ? codec.jsonNull : codec.jsonEnum(values, !field.enum.open);
    return [form.toJson, form.fromJson];
  }
  if (!field.message) return scalarForm(field.scalar, "longAsString" in field && field.longAsString);
  if (wellKnownName(field.message) === "Struct") return [codec.objectToJson, codec.objectFromJson];
  const isUnwrapped = field.fieldKind === "message" && !field.oneof && isWrapper(field.message);
  return isUnwrapped ? valueForm(field.message.fields[0]) : messageForm(field.message);
}

/** `scalar` is a type's number in descriptor.proto. */
function scalarForm(scalar: number, isDigits: boolean): Form {
  if (scalar <= 2) return [codec.floatToJson, codec.doubleFromJson];
  if (scalar === 8) return [codec.boolToJson, codec.boolFromJson];
  if (scalar === 9) return [codec.stringToJson, codec.stringFromJson];
  if (scalar === 12) return [codec.bytesToJson, codec.bytesFromJson];
  if ([4, 6].includes(scalar)) return [codec.longToJson, isDigits ? codec.uint64DigitsFromJson : codec.uint64FromJson];
  if ([3, 16, 18].includes(scalar))
    return [codec.longToJson, isDigits ? codec.int64DigitsFromJson : codec.int64FromJson];
  return [codec.intToJson, [7, 13].includes(scalar) ? codec.uint32FromJson : codec.int32FromJson];
}

/** FeatureSet.FieldPresence. */
const IMPLICIT = 2;

/** A field's name in the .proto file, unless its JSON name tells that. */
function irregularName({ name, jsonName }: DescField): string | undefined {
  return jsonName.replace(/[A-Z]/g, "_$&").toLowerCase() === name ? undefined : name;
}

function fieldsWriter(desc: DescMessage): ToJson {
  return (writer, given) => {
    const message = codec.givenMessage<Message & Record<string, never>>(writer, given, desc.typeName) ?? create(desc);
    const json: JsonObject = codec.beginJson(writer);
    for (const field of desc.fields) {
      const key = codec.jsonKey(writer, field.jsonName, irregularName(field));
      if (!isFieldSet(message, field as never) && !(writer.zeros && field.presence === IMPLICIT)) continue;
      const held = Reflect.get(message, field.oneof?.localName ?? field.localName);
      const [toJson] = valueForm(field);
      if (field.fieldKind === "map") codec.mapToJson(writer, json, key, held, toJson);
      else if (field.fieldKind === "list") codec.setEntry(json, key, codec.listToJson(writer, held, toJson));
      else codec.setEntry(json, key, toJson(writer, field.oneof ? held.value : held));
    }
    return codec.endJson(writer, message, json);
  };
}

function fieldsReader(desc: DescMessage): FromJson {
  return (reader, json) => {
    const message = create(desc);
    for (const key of codec.enterJson(reader, json)) {
      const field = fieldOfKey(desc, key);
      const given = (json as JsonObject)[codec.atKey(reader, key)];
      if (!field) continue;
      const takesNull = /^(?:Null)?Value$/.test(wellKnownName(field.message ?? field.enum ?? desc) ?? "");
      const { fieldKind, oneof, localName } = field;
      if (given === null && (!takesNull || fieldKind === "list" || fieldKind === "map")) continue;
      const [, fromJson] = valueForm(field);
      const value =
        fieldKind === "list"
          ? codec.listFromJson(reader, given, fromJson, takesNull)
          : fieldKind === "map"
            ? codec.mapFromJson(reader, given, codec.stringFromJson, fromJson, takesNull)
            : fromJson(reader, given);
      // An enum's unknown name reads as null.
      if (value !== null)
        Reflect.set(message, oneof?.localName ?? localName, oneof ? { case: localName, value } : value);
    }
    return codec.leaveJson(reader, message);
  };
}
