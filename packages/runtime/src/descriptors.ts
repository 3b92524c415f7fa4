import type { DescFile } from "@bufbuild/protobuf";

export { enumDesc, extDesc, fileDesc, messageDesc, serviceDesc } from "@bufbuild/protobuf/codegenv2";

/** protobuf-es finds a file's imports by name, so one of two imports that share a name has to go by another. */
export function renameFile(file: DescFile, name: string): DescFile {
  return { ...file, proto: Object.assign(Object.create(file.proto), { name }) };
}
