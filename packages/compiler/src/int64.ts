import { create } from "@bufbuild/protobuf";
import {
  type DescriptorProto,
  FieldOptionsSchema,
  FieldDescriptorProto_Type as FieldType,
  type FileDescriptorProto,
  FieldOptions_JSType as JsType,
} from "@bufbuild/protobuf/wkt";

const longs = [FieldType.INT64, FieldType.UINT64, FieldType.SINT64, FieldType.FIXED64, FieldType.SFIXED64];

/** Gives `jstype = JS_STRING` to the 64-bit fields that set none. It is in the descriptor, so protobuf-es agrees. */
export function markLongsAsStrings(parent: FileDescriptorProto | DescriptorProto): void {
  const isFile = "messageType" in parent;
  // protobuf-es has no place for a map's jstype.
  if (!isFile && parent.options?.mapEntry) return;
  for (const field of [...(isFile ? [] : parent.field), ...parent.extension]) {
    if (!longs.includes(field.type)) continue;
    field.options ??= create(FieldOptionsSchema);
    if (!Object.hasOwn(field.options, "jstype")) field.options.jstype = JsType.JS_STRING;
  }
  for (const message of isFile ? parent.messageType : parent.nestedType) markLongsAsStrings(message);
}
