import type { DescEnum, DescExtension, DescFile, DescMessage, DescService } from "@bufbuild/protobuf";
import { nestedTypes } from "@bufbuild/protobuf/reflect";
import * as wkt from "@bufbuild/protobuf/wkt";
import { exportName, type Schema } from "../../compiler/src/index.ts";
import { type Helper, helpers } from "./helpers.ts";
import type { Host, Resolved } from "./host.ts";
import type { Packages } from "./packages.ts";
import type { Reference } from "./syntax/references.ts";
import type { Syntax, Use } from "./syntax/uses.ts";

/** An entry point of @bufbuild/protobuf. */
export interface Library {
  entry: "main" | "wkt";
  /** Its minor version. One that the twins were not written for has none. */
  minor?: number;
  external: boolean;
}

/** An export of a .proto module or of protobuf-es. `from` is how another module can import it. */
export type Origin = { from: string; name: string } & (
  | { kind: "descriptor"; file: DescFile; typeName?: string; message?: DescMessage; library?: Library }
  | { kind: "client"; service: DescService }
  | { kind: "helper"; helper: Helper; library: Library }
  | { kind: "registry" }
);

/** Where a reference leads, and how many of its names it takes to get there. */
export type Found = (Origin | { kind: "namespace"; module: Resolved }) & { length: number };

export interface Origins {
  of(reference: Reference, importer: string): Promise<Found | undefined>;
  libraryOf(module: Resolved, importer: string): Library | undefined;
}

type Described = DescFile | DescMessage | DescEnum | DescExtension | DescService;

/** The exports of @bufbuild/protobuf/wkt. Those that are no descriptors have no `kind`. */
export const wellKnown = wkt as unknown as Record<string, Described | undefined>;

/** `syntaxOf` gives the modules that are to be looked into for what they export again. */
export function createOrigins(host: Host, packages: Packages, syntaxOf: (id: string) => Syntax | undefined): Origins {
  function libraryOf({ id, external }: Resolved, importer: string): Library | undefined {
    const entry = /@bufbuild\/protobuf(?:\/dist\/\w+)?(\/wkt)?(?:\/index\.js)?$/.exec(id);
    if (!entry) return undefined;
    const { version = "" } = (external ? packages.installed("@bufbuild/protobuf", importer) : packages.of(id)) ?? {};
    const minor = Number(/^2\.(\d+)\./.exec(version)?.[1]);
    return { entry: entry[1] ? "wkt" : "main", minor: minor >= 12 ? minor : undefined, external };
  }

  async function of(
    { specifier, path }: Reference,
    importer: string,
    seen = new Set<string>(),
  ): Promise<Found | undefined> {
    const module = await host.resolve(specifier, importer);
    return module && inModule(module, path, importer, seen);
  }

  async function inModule(
    module: Resolved,
    path: string[],
    importer: string,
    seen: Set<string>,
  ): Promise<Found | undefined> {
    const { id } = module;
    const [name, ...rest] = path;
    const library = libraryOf(module, importer);
    const schema = await host.schemaOf(id);
    const syntax = library || schema || module.external ? undefined : syntaxOf(id);
    if (!library && !schema && !syntax) return undefined;
    if (name === undefined) return { kind: "namespace", module, length: 0 };
    if (!syntax) {
      const origin = library ? inLibrary(library, id, name) : exportsOf(schema as Schema).get(name);
      return origin && { ...origin, from: id, length: 1 };
    }

    if (seen.has(`${id} ${path}`)) return undefined;
    seen.add(`${id} ${path}`);
    if (syntax.named.has(name)) {
      const passedOn = syntax.named.get(name);
      const found = passedOn && (await of({ ...passedOn, path: [...passedOn.path, ...rest] }, id, seen));
      // An export such as `XSchema.field` is something else than the schema.
      return found && found.length >= passedOn.path.length
        ? { ...found, length: found.length - passedOn.path.length + 1 }
        : undefined;
    }
    for (const specifier of name === "default" ? [] : syntax.stars) {
      const found = await of({ specifier, path }, id, seen);
      if (found) return found;
    }
    return undefined;
  }

  return { of: (reference, importer) => of(reference, importer), libraryOf };
}

/** Those of the uses that lead to an origin, each with that. */
export async function follow(uses: Use[], importer: string, origins: Origins): Promise<Map<Use, Found>> {
  const found = await Promise.all(uses.map((use) => origins.of(use, importer)));
  return new Map(uses.flatMap((use, index) => (found[index] ? [[use, found[index]]] : [])));
}

function inLibrary(library: Library, from: string, name: string): Origin | undefined {
  if (Object.hasOwn(helpers[library.entry], name)) {
    return { kind: "helper", from, name, helper: helpers[library.entry][name], library };
  }
  if (library.entry === "main") return /^create\w*Registry$/.test(name) ? { kind: "registry", from, name } : undefined;
  const desc = wellKnown[name];
  return desc?.kind && { ...describe(desc, from, name), library };
}

function describe(desc: Described, from: string, name: string): Origin & { kind: "descriptor" } {
  const message = desc.kind === "message" ? desc : undefined;
  if (desc.kind === "file") return { kind: "descriptor", from, name, file: desc };
  return { kind: "descriptor", from, name, file: desc.file, typeName: desc.typeName, message };
}

const tables = new WeakMap<Schema, Map<string, Origin>>();

function exportsOf(schema: Schema): Map<string, Origin> {
  if (!tables.has(schema)) {
    const { desc: file, path: from } = schema;
    const origins: Origin[] = [
      ...[file, ...nestedTypes(file)].map((desc) => describe(desc, from, exportName(desc, "descriptor"))),
      ...file.services.map((service) => ({
        kind: "client" as const,
        service,
        from,
        name: exportName(service, "client"),
      })),
    ];
    tables.set(schema, new Map(origins.map((origin) => [origin.name, origin])));
  }
  return tables.get(schema) as Map<string, Origin>;
}
