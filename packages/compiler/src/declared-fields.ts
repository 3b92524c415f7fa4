import type { DescriptorProto, FieldDescriptorProto, FileDescriptorProto } from "@bufbuild/protobuf/wkt";

/** The fields and extensions that a file or a message declares, at any depth. A map's key and value are not among them. */
export function declaredFields(parent: FileDescriptorProto | DescriptorProto): FieldDescriptorProto[] {
  if ("messageType" in parent) return [...parent.extension, ...parent.messageType.flatMap(declaredFields)];
  return parent.options?.mapEntry
    ? []
    : [...parent.field, ...parent.extension, ...parent.nestedType.flatMap(declaredFields)];
}
