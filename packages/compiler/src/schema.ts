import { createFileRegistry, type DescFile } from "@bufbuild/protobuf";
import type { FileDescriptorProto, SourceCodeInfo } from "@bufbuild/protobuf/wkt";
import { errorAt } from "./compile-error.ts";
import type { MissingImport } from "./missing/leave-out.ts";
import type { Source } from "./source/source.ts";
import { type Renamed, separateLocalNames } from "./unique-names.ts";

/** A compiled .proto file: everything that the emitters need. */
export interface Schema {
  /** The real path, which is the file's identity. */
  path: string;
  text: string;
  desc: DescFile;
  /** Its direct imports, in order. */
  imports: Schema[];
  /** Whether `desc` is @bufbuild/protobuf's own. */
  wellKnown: boolean;
  sourceInfo?: SourceCodeInfo;
  renamed?: Renamed[];
  guesses?: Source["guesses"];
  /** The imports that it was compiled without. */
  omitted?: MissingImport[];
}

/** Joins a parsed file to the schemas of its imports. */
export function link(source: Source, proto: FileDescriptorProto, imports: Schema[]): Schema {
  const sourceInfo = proto.sourceCodeInfo;
  proto.sourceCodeInfo = undefined;
  // Given a file, protobuf-es registers all that it imports, once per route. Only public imports are needed.
  const visible = (schema: Schema): DescFile => ({
    ...schema.desc,
    // It finds an import by name, and two may share one, so each goes by its path.
    proto: Object.assign(Object.create(schema.desc.proto), { name: schema.path }),
    dependencies: publicImports(schema).map(visible),
  });
  try {
    const registry = createFileRegistry(proto, (path) => visible(imports[proto.dependency.indexOf(path)]));
    const desc = registry.getFile(proto.name) as DescFile;
    const { path, text, guesses } = source;
    return { path, text, desc, imports, wellKnown: false, sourceInfo, renamed: separateLocalNames(desc), guesses };
  } catch (error) {
    const reason = (error as Error).message;
    throw errorAt(source, 0, `@bufbuild/protobuf cannot load this file (${reason}). A newer version of it may.`);
  }
}

/** The imports that a file passes on to its own importers. */
function publicImports({ desc, imports }: Schema): Schema[] {
  return desc.proto.publicDependency.map((index) => imports[index]);
}

/** The other files whose types a file may use: its imports, and what those import publicly. */
export function visibleImports({ imports }: Schema): Schema[] {
  const all = new Set(imports);
  for (const visible of all) for (const passedOn of publicImports(visible)) all.add(passedOn);
  return [...all];
}

/** The schemas and all that they import. */
export function withImports(schemas: Iterable<Schema>): Schema[] {
  const all = new Map([...schemas].map((schema) => [schema.path, schema]));
  // A map's iterator also visits what is added on the way.
  for (const { imports } of all.values()) for (const schema of imports) all.set(schema.path, schema);
  return [...all.values()];
}
