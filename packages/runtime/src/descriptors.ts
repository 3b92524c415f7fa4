import type { DescFile, DescMessage } from "@bufbuild/protobuf";

export { enumDesc, extDesc, fileDesc, messageDesc, serviceDesc } from "@bufbuild/protobuf/codegenv2";

/** protobuf-es finds a file's imports by name, so one of two imports that share a name has to go by another. */
export function renameFile(file: DescFile, name: string): DescFile {
  return { ...file, proto: Object.assign(Object.create(file.proto), { name }) };
}

/** Gives fields, oneofs and methods the properties that our types have for them, by their full names. */
export function renameMembers(file: DescFile, localNames: Record<string, string>): DescFile {
  function rename(typeName: string, members: { name: string; localName: string }[], index: object = {}): void {
    for (const member of members) {
      member.localName = localNames[`${typeName}.${member.name}`] ?? member.localName;
      Object.assign(index, { [member.localName]: member });
    }
  }
  function visit({ typeName, fields, field, oneofs, nestedMessages }: DescMessage): void {
    rename(typeName, fields, field);
    rename(typeName, oneofs);
    nestedMessages.forEach(visit);
  }
  file.messages.forEach(visit);
  for (const { typeName, methods, method } of file.services) rename(typeName, methods, method);
  return file;
}
