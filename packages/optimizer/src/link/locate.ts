import { join } from "node:path";
import type { DescFile } from "@bufbuild/protobuf";
import { protocInclude, type Schema, withImports } from "../../../compiler/src/index.ts";
import type { Host } from "../host.ts";

export interface Locations {
  schemaOf(file: DescFile): Schema;
  /** The id of the module that has the file's compiled code. */
  moduleOf(file: DescFile): string;
}

/** A well-known type's code is in the module that the app's own files import, or else in protoc's copy of its file. */
export async function locate(files: DescFile[], schemas: Map<string, Schema>, host: Host): Promise<Locations> {
  const ids = [...schemas.keys()].sort();
  const modules = new Map(ids.map((id) => [schemas.get(id)?.desc, id]));
  const known = new Map(withImports(ids.map((id) => schemas.get(id) as Schema)).map((schema) => [schema.desc, schema]));
  for (const file of files) {
    if (known.has(file)) continue;
    const schema = await host.schemaOf(join(protocInclude, file.proto.name));
    // protoc lacks the files of some languages' features, which nothing is compiled for.
    const bare = { path: file.name, text: "", desc: file, imports: [], wellKnown: true };
    for (const each of withImports([schema ?? bare])) if (!known.has(each.desc)) known.set(each.desc, each);
  }
  const schemaOf = (file: DescFile): Schema => known.get(file) as Schema;
  return { schemaOf, moduleOf: (file) => modules.get(file) ?? schemaOf(file).path.replaceAll("\\", "/") };
}
