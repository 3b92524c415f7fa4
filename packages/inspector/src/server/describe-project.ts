import { join } from "node:path";
import { type AnyDesc, type DescFile, toBinary } from "@bufbuild/protobuf";
import { nestedTypes } from "@bufbuild/protobuf/reflect";
import { FileDescriptorProtoSchema } from "@bufbuild/protobuf/wkt";
import {
  type Compiler,
  commentText,
  exportName,
  gatherSchemas,
  installedAs,
  isFile,
  isProto,
  listProject,
  locate,
  realPath,
  relativeSpecifier,
  type Schema,
  visibleImports,
  withImports,
} from "../../../compiler/src/index.ts";
import type { FileInfo, ProjectInfo } from "../calls/notices.ts";

export interface ProjectSource {
  /** Vite's root. */
  root: string;
  compiler: Compiler;
  /** The .proto files that the app imports, wherever they are, given the project's files. */
  imported(files: string[]): string[];
}

/** Gives the function that compiles all of a project's .proto files into what the inspector's page needs of them. */
export function createProjectDescriber({ root, compiler, imported }: ProjectSource): () => Promise<ProjectInfo> {
  /** What each file compiled to when it last did, so that a slip of the finger does not make traffic unreadable. */
  let lastGood = new Map<string, Schema>();
  const described = new WeakMap<Schema, Omit<FileInfo, "isImported">>();
  const importer = join(realPath(root), "module.ts");
  const specifierOf = (path: string): string => installedAs(path)?.specifier ?? relativeSpecifier(importer, path);
  // Two versions of one package have the same specifier, so the whole route is the identity.
  const pathOf = ({ path }: Schema): string => relativeSpecifier(importer, path).replace(/^\.\//, "");

  function describe(schema: Schema): Omit<FileInfo, "isImported"> {
    const info = described.get(schema) ?? {
      path: pathOf(schema),
      specifier: specifierOf(schema.path),
      proto: Buffer.from(toBinary(FileDescriptorProtoSchema, schema.desc.proto)).toString("base64"),
      imports: visibleImports(schema).map(pathOf),
      comments: commentsOf(schema),
      services: schema.desc.services.map((service) => ({
        descriptor: exportName(service, "descriptor"),
        client: exportName(service, "client"),
      })),
    };
    described.set(schema, info);
    return info;
  }

  return async () => {
    const { files } = listProject(compiler.project);
    const used = imported(files).filter(isFile).map(realPath);
    const { schemas: fresh, failures } = await gatherSchemas(compiler, [...files.filter(isProto), ...used]);
    const stale = failures.flatMap(({ path }) => lastGood.get(path) ?? []);
    lastGood = new Map([...withImports(stale), ...withImports(fresh)].map((schema) => [schema.path, schema]));
    const reached = new Set(withImports(used.flatMap((path) => lastGood.get(path) ?? [])).map(({ path }) => path));
    return {
      files: Array.from(lastGood.values(), (schema) => ({ ...describe(schema), isImported: reached.has(schema.path) })),
      problems: [...new Set(failures.map(({ error }) => error.message))],
    };
  };
}

function commentsOf(schema: Schema): FileInfo["comments"] {
  const locationOf = locate(schema);
  return namedElements(schema.desc).flatMap(([name, desc]): FileInfo["comments"] => {
    const text = locationOf(desc).comments.map(commentText);
    return text.length > 0 ? [[name, text.join("\n\n")]] : [];
  });
}

function namedElements(file: DescFile): [name: string, desc: AnyDesc][] {
  return [...nestedTypes(file)].flatMap((type): [string, AnyDesc][] => {
    const members = type.kind === "service" ? type.methods : type.kind === "message" ? type.fields : [];
    const all = type.kind === "enum" ? type.values : members;
    return [[type.typeName, type], ...all.map((each): [string, AnyDesc] => [`${type.typeName}.${each.name}`, each])];
  });
}
