import { FieldDescriptorProto_Type as FieldType, type FileDescriptorProto } from "@bufbuild/protobuf/wkt";
import { declaredFields } from "./declared-fields.ts";

const octal: Record<string, string> = { '\\"': "\\042", "\\'": "\\047" };

/** protobuf-es drops the escaped quotes of a `bytes` default. In octal they reach its descriptors, and so our codecs. */
export function respellBytesDefaults(file: FileDescriptorProto): void {
  for (const field of declaredFields(file)) {
    if (field.type !== FieldType.BYTES || !field.defaultValue) continue;
    field.defaultValue = field.defaultValue.replace(/\\./g, (sequence) => octal[sequence] ?? sequence);
  }
}
