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
import { createDisclosure, fsAdvice } from "./disclosure.ts";

export interface ProjectSource {
  /** Vite's root. */
  root: string;
  compiler: Compiler;
  /** The .proto files that the app imports, wherever they are, given the project's files. */
  imported(files: string[]): string[];
  /** Whether the dev server would serve this file. */
  mayServe(path: string): boolean;
}

/** Gives the function that compiles all of a project's .proto files into what the inspector's page needs of them. */
export function createProjectDescriber(source: ProjectSource): () => Promise<ProjectInfo> {
  const { root, compiler, imported, mayServe } = source;
  /** What each file compiled to when it last did, so that a slip of the finger does not make traffic unreadable. */
  let lastGood = new Map<string, Schema>();
  const described = new WeakMap<Schema, Omit<FileInfo, "imports" | "isImported">>();
  const importer = join(realPath(root), "module.ts");
  const specifierOf = (path: string): string => installedAs(path)?.specifier ?? relativeSpecifier(importer, path);
  // Two versions of one package have the same specifier, so the whole route is the identity.
  const pathOf = ({ path }: Schema): string => relativeSpecifier(importer, path).replace(/^\.\//, "");

  function describe(schema: Schema): Omit<FileInfo, "imports" | "isImported"> {
    const info = described.get(schema) ?? {
      path: pathOf(schema),
      specifier: specifierOf(schema.path),
      proto: Buffer.from(toBinary(FileDescriptorProtoSchema, schema.desc.proto)).toString("base64"),
      comments: commentsOf(schema),
      descriptor: exportName(schema.desc, "descriptor"),
      services: schema.desc.services.map((service) => ({
        descriptor: exportName(service, "descriptor"),
        client: exportName(service, "client"),
        jsonClient: exportName(service, "jsonClient"),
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
    const { isRefused, isShown, problemOf } = createDisclosure(mayServe);
    const schemas = [...lastGood.values()];
    const leftOut = schemas
      .filter((schema) => !isShown(schema) && !isRefused(schema))
      .map((schema) => `${pathOf(schema)} is left out, since it uses types of a file that Vite refuses. ${fsAdvice}`);
    return {
      files: schemas.filter(isShown).map((schema) => ({
        ...describe(schema),
        imports: visibleImports(schema).filter(isShown).map(pathOf),
        isImported: reached.has(schema.path),
      })),
      problems: [...new Set(failures.flatMap((failure) => problemOf(failure) ?? [])), ...leftOut],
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
