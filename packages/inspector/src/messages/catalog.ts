import {
  createFileRegistry,
  createRegistry,
  type DescFile,
  type DescMethod,
  type DescService,
  fromBinary,
  type Registry,
} from "@bufbuild/protobuf";
import { nestedTypes } from "@bufbuild/protobuf/reflect";
import { base64Decode } from "@bufbuild/protobuf/wire";
import * as wkt from "@bufbuild/protobuf/wkt";
import type { FileInfo, ProjectInfo } from "../calls/notices.ts";

export interface Service {
  desc: DescService;
  file: FileInfo;
  /** What its module exports for it. */
  names: FileInfo["services"][number];
  /** The types that an `Any` may hold. Where two files define one name, the service's own imports win. */
  registry(): Registry;
}

export interface Method {
  /** `package.Service/Method`. */
  name: string;
  desc: DescMethod;
  service: Service;
}

/** A project's schema, ready for use. */
export interface Catalog {
  services: Service[];
  problems: string[];
  /** For calls whose method is not known. */
  registry(): Registry;
  /** The names of the fields that have `debug_redact`. */
  redacted: ReadonlySet<string>;
  /** `path` chooses among files that define the same service. By default, the one that the app imports wins. */
  findMethod(name: string, path?: string): Method | undefined;
  comment(file: DescFile, name: string): string | undefined;
  /** Nothing for a well-known file that the project does not import. */
  fileInfo(file: DescFile): FileInfo | undefined;
}

/** What an `Any` may hold in a project that imports none of them. */
const wellKnown = [
  ...[wkt.file_google_protobuf_any, wkt.file_google_protobuf_duration, wkt.file_google_protobuf_empty],
  ...[wkt.file_google_protobuf_field_mask, wkt.file_google_protobuf_struct, wkt.file_google_protobuf_timestamp],
  wkt.file_google_protobuf_wrappers,
];

export function createCatalog(project: ProjectInfo): Catalog {
  const infos = new Map(project.files.map((file) => [file.path, file]));
  const link = createLinker(infos);
  const problems = [...project.problems];
  const files = project.files
    .flatMap((info) => {
      try {
        return [{ info, desc: link(info.path) }];
      } catch (error) {
        problems.push(`${info.path}: ${(error as Error).message}`);
        return [];
      }
    })
    .sort((a, b) => Number(a.info.isImported) - Number(b.info.isImported));

  function registryOf(paths: string[]): () => Registry {
    let registry: Registry | undefined;
    return () => {
      if (registry) return registry;
      const reached = new Set(paths);
      for (const path of reached) for (const next of infos.get(path)?.imports ?? []) reached.add(next);
      registry = createRegistry(...wellKnown, ...files.map(({ desc }) => desc), ...[...reached].map(link));
      return registry;
    };
  }

  const services = files.flatMap(({ info, desc }) => {
    const registry = registryOf([info.path]);
    return desc.services.map((service, index) => ({
      desc: service,
      file: info,
      names: info.services[index],
      registry,
    }));
  });
  const redacted = files
    .flatMap(({ desc }) => [...nestedTypes(desc)].flatMap((type) => (type.kind === "message" ? type.fields : [])))
    .filter(({ proto }) => proto.options?.debugRedact);

  return {
    services: services.toSorted((a, b) => a.desc.name.localeCompare(b.desc.name)),
    problems,
    registry: registryOf([]),
    redacted: new Set(redacted.flatMap(({ name, jsonName }) => [name, jsonName])),
    findMethod(name, path) {
      const [typeName, methodName] = name.split("/");
      const found = services
        .filter(({ desc }) => desc.typeName === typeName)
        .flatMap((service) => service.desc.methods.map((desc) => ({ name, desc, service })))
        .filter(({ desc }) => desc.name === methodName);
      return found.find(({ service }) => service.file.path === path) ?? found.at(-1);
    },
    fileInfo: (file) => infos.get(file.proto.name),
    comment: (file, name) => infos.get(file.proto.name)?.comments.find(([element]) => element === name)?.[1],
  };
}

/** Each file goes by its path, because two may share a name, and sees only its imports, because two may share a type. */
function createLinker(infos: Map<string, FileInfo>): (path: string) => DescFile {
  const linked = new Map<string, DescFile>();

  function link(path: string): DescFile {
    let desc = linked.get(path);
    if (!desc) {
      const info = infos.get(path) as FileInfo;
      const proto = fromBinary(wkt.FileDescriptorProtoSchema, base64Decode(info.proto));
      Object.assign(proto, { name: path, dependency: info.imports });
      // protobuf-es would register the imports of each import too, once per route.
      desc = createFileRegistry(proto, (name) => ({ ...link(name), dependencies: [] })).getFile(path) as DescFile;
      linked.set(path, desc);
    }
    return desc;
  }
  return link;
}
