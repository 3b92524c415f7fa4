import type { DescEnum, DescExtension, DescFile, DescMessage, DescService } from "@bufbuild/protobuf";
import { nestedTypes } from "@bufbuild/protobuf/reflect";

export type Named = DescFile | DescMessage | DescEnum | DescExtension | DescService;

const parts = ["read", "write", "create", "toJson", "fromJson", "layout"] as const;

/** The code that a message is compiled to. It is for other generated modules and the optimizer, and is not declared. */
export type Part = (typeof parts)[number];

/** What a name is to its element. `json` is an enum's one part, and `defaults` a message's prototype. */
export type Role = "shape" | "descriptor" | "codec" | "client" | "jsonClient" | "json" | "defaults" | Part;

/** The names that protoc-gen-es ends with a `$`. Ours must match its list exactly, gaps included. */
const escaped = new Set(
  `break case catch class const continue debugger default delete do else enum export extends false finally for function
  if implements import in instanceof interface let new null package private protected public return static super switch
  this throw true try typeof var void while with yield
  bigint boolean number object string globalThis Object Partial Uint8Array`.split(/\s+/),
);

const cache = new WeakMap<DescFile, Map<Named, Partial<Record<Role, string>>>>();

/** The name under which an element's module exports it. */
export function exportName(desc: Named, role: Role): string {
  const file = fileOf(desc);
  const names = cache.get(file) ?? assignNames(file);
  cache.set(file, names);
  return names.get(desc)?.[role] as string;
}

/** Every name that a file's module exports. */
export function exportNames(file: DescFile): string[] {
  exportName(file, "descriptor");
  return [...(cache.get(file)?.values() ?? [])].flatMap(Object.values);
}

export function fileOf(desc: Named): DescFile {
  return desc.kind === "file" ? desc : desc.file;
}

/** First come, first served: protoc-gen-es's names in its own order, and then ours. */
function assignNames(file: DescFile): Map<Named, Partial<Record<Role, string>>> {
  const types = [...nestedTypes(file)];
  const shapes = types.filter((desc) => desc.kind === "message" || desc.kind === "enum");
  const names = new Map<Named, Partial<Record<Role, string>>>();
  const taken = new Set<string>();

  function assign(desc: Named, role: Role, ideal: string): void {
    let name = escaped.has(ideal) ? `${ideal}$` : ideal;
    for (let attempt = 0; taken.has(name); attempt++) name = `${ideal}$${attempt || ""}`;
    taken.add(name);
    names.set(desc, Object.assign(names.get(desc) ?? {}, { [role]: name }));
  }

  for (const desc of shapes) assign(desc, "shape", baseName(desc));
  assign(file, "descriptor", `file_${file.name.replace(/\W+/g, "_")}`);
  for (const desc of types) {
    assign(desc, "descriptor", baseName(desc) + (desc.kind === "message" || desc.kind === "enum" ? "Schema" : ""));
  }
  for (const desc of types) {
    if (desc.kind === "service") assign(desc, "client", `create${baseName(desc)}Client`);
    if (desc.kind === "enum") assign(desc, "json", `json$${baseName(desc)}`);
    if (desc.kind !== "message") continue;
    assign(desc, "codec", `${baseName(desc)}Codec`);
    for (const role of [...parts, "defaults"] as const) assign(desc, role, `${role}$${baseName(desc)}`);
  }
  // Last, since `createAJsonClient` may already be the client of a service called AJson.
  for (const service of file.services) assign(service, "jsonClient", `create${baseName(service)}JsonClient`);
  return names;
}

/** `shop.v1.Order.Line` is `Order_Line`. */
function baseName({ typeName, file }: Exclude<Named, DescFile>): string {
  const { package: prefix } = file.proto;
  return typeName.slice(prefix ? prefix.length + 1 : 0).replaceAll(".", "_");
}
