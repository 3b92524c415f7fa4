import { create } from "@bufbuild/protobuf";
import {
  FieldOptionsSchema,
  FieldDescriptorProto_Type as FieldType,
  type FileDescriptorProto,
  FieldOptions_JSType as JsType,
} from "@bufbuild/protobuf/wkt";
import { declaredFields } from "./declared-fields.ts";

const longs = [FieldType.INT64, FieldType.UINT64, FieldType.SINT64, FieldType.FIXED64, FieldType.SFIXED64];

/** Gives `jstype = JS_STRING` to the 64-bit fields that set none. It is in the descriptor, so protobuf-es agrees. */
export function markLongsAsStrings(file: FileDescriptorProto): void {
  // protobuf-es has no place for a map's jstype.
  for (const field of declaredFields(file)) {
    if (!longs.includes(field.type)) continue;
    field.options ??= create(FieldOptionsSchema);
    if (!Object.hasOwn(field.options, "jstype")) field.options.jstype = JsType.JS_STRING;
  }
}
