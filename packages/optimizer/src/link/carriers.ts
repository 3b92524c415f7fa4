// A carrier is a module that exports a descriptor or a helper of protobuf-es, be it its own or another's.
import type { DescFile } from "@bufbuild/protobuf";
import type { Schema } from "../../../compiler/src/index.ts";
import type { Graph, Host } from "../host.ts";
import { createOrigins, type Found, type Origins, wellKnown } from "../origins.ts";
import type { Packages } from "../packages.ts";
import type { Syntax } from "../syntax/uses.ts";

/** How the modules of a build are read. */
export interface Reading {
  host: Host;
  packages: Packages;
  syntaxOf(id: string): Syntax | undefined;
  /** Whether a module is protolane's, Connect's or protobuf-es's. Those use only the descriptors that they are given. */
  isRuntime(id: string): boolean;
}

export interface Carriers {
  has(id: string): boolean;
  origins: Origins;
  /** The modules that import a carrier. Each has the ids of those, by its specifiers for them. */
  users: Map<string, Map<string, string>>;
  /** The descriptors that can be had from a module. */
  filesIn(id: string): DescFiles;
  /** The descriptors that can be had from an import. */
  filesOf(found: Found): DescFiles;
}

type DescFiles = Promise<DescFile[]>;

const wellKnownFiles = Object.values(wellKnown).filter((desc) => desc?.kind === "file");

/** Follows imports backwards from the .proto modules and from protobuf-es, so that no other module is parsed. */
export async function findCarriers(graph: Graph, schemas: Map<string, Schema>, reading: Reading): Promise<Carriers> {
  const { host, packages, syntaxOf, isRuntime } = reading;
  const carriers = new Set<string>();
  const users: Carriers["users"] = new Map();
  const origins = createOrigins(host, packages, (id) => (carriers.has(id) ? syntaxOf(id) : undefined));
  const importers = importersIn(graph);
  const entryOf = (id: string): string | undefined => origins.libraryOf({ id, external: false }, id)?.entry;

  async function passesOn(id: string): Promise<boolean> {
    const wanted = graph.modules.get(id)?.imports.filter((imported) => carriers.has(imported)) ?? [];
    const { specifiers: all = [], stars = [], named } = syntaxOf(id) ?? {};
    const specifiers = await specifiersOf(wanted, all, id, host);
    users.set(id, specifiers);
    if (carriers.has(id)) return false;
    for (const reference of named?.values() ?? []) {
      if (reference && specifiers.has(reference.specifier) && (await origins.of(reference, id))) return true;
    }
    return stars.some((specifier) => specifiers.has(specifier));
  }

  let fresh = [...schemas.keys(), ...[...importers.keys()].filter(entryOf)];
  while (fresh.length > 0) {
    for (const id of fresh) carriers.add(id);
    const ids = [...new Set(fresh.flatMap((carrier) => importers.get(carrier) ?? []))];
    const others = ids.filter((id) => !schemas.has(id) && !isRuntime(id));
    const passOn = await Promise.all(others.map(passesOn));
    fresh = others.filter((_, index) => passOn[index]);
  }

  async function filesIn(id: string, visited = new Set<string>()): DescFiles {
    if (visited.has(id)) return [];
    visited.add(id);
    const [schema, entry] = [schemas.get(id), entryOf(id)];
    if (schema) return [schema.desc];
    if (entry) return entry === "wkt" ? wellKnownFiles : [];

    const { named, stars = [] } = syntaxOf(id) ?? {};
    const files: DescFile[] = [];
    for (const reference of [...(named?.values() ?? []), ...stars.map((specifier) => ({ specifier, path: [] }))]) {
      const found = reference && users.get(id)?.has(reference.specifier) && (await origins.of(reference, id));
      if (found) files.push(...(await filesOf(found, visited)));
    }
    return files;
  }

  async function filesOf(found: Found, visited?: Set<string>): DescFiles {
    if (found.kind === "namespace") return filesIn(found.module.id, visited);
    if (found.kind === "descriptor") return [found.file];
    const loaded = found.kind === "helper" && found.helper.loads;
    return loaded ? [(wellKnown[loaded] as { file: DescFile }).file] : [];
  }

  return { has: (id) => carriers.has(id), origins, users, filesIn, filesOf };
}

function importersIn({ modules }: Graph): Map<string, string[]> {
  const importers = new Map<string, string[]>();
  for (const { id, imports } of modules.values()) {
    for (const imported of imports) {
      const known = importers.get(imported);
      if (known) known.push(id);
      else importers.set(imported, [id]);
    }
  }
  return importers;
}

/** Those of `all` that lead to a module that is `wanted`. Most show it, which spares resolving the rest. */
async function specifiersOf(wanted: string[], all: string[], id: string, host: Host): Promise<Map<string, string>> {
  const found = new Map<string, string>();
  for (const specifiers of [all.filter((specifier) => /@bufbuild\/protobuf|\.proto$/i.test(specifier)), all]) {
    const modules = await Promise.all(specifiers.map((specifier) => host.resolve(specifier, id)));
    for (const [index, module] of modules.entries()) {
      if (module && wanted.includes(module.id)) found.set(specifiers[index], module.id);
    }
    if (new Set(found.values()).size === new Set(wanted).size) break;
  }
  return found;
}
