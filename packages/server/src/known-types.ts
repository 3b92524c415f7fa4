import { createRegistry, type DescFile, type DescMethod, type Registry } from "@bufbuild/protobuf";
import { jsonNamesFirstIn } from "../../protocol/src/index.ts";

/** The types of the methods' files and of all that those import, and `more`, read with JSON names first. */
export function knownTypes(methods: DescMethod[], more: (DescFile | Registry)[] = []): Registry {
  const files = new Set([...methods.map(({ parent }) => parent.file), ...more.filter((type) => type.kind === "file")]);
  for (const { dependencies } of files) for (const file of dependencies) files.add(file);
  return jsonNamesFirstIn(createRegistry(...files, ...more));
}
