// Finds every use of a descriptor in a build.
import type { DescFile, DescService } from "@bufbuild/protobuf";
import type { Schema } from "../../../compiler/src/index.ts";
import type { Graph } from "../host.ts";
import { follow } from "../origins.ts";
import { type Findings, type Lead, sortUses } from "../sites.ts";
import type { Use } from "../syntax/uses.ts";
import { findCarriers, type Reading } from "./carriers.ts";

/** Something that keeps descriptors in the bundle. */
export interface Keeper {
  /** The module that does, and where in it. */
  id: string;
  use?: Use;
  subject: string;
  why: string;
  /** With none, it keeps only protobuf-es's code for reading descriptors. */
  files: DescFile[];
}

export interface Survey {
  /** The .proto modules, by id. */
  schemas: Map<string, Schema>;
  findings: Map<string, Findings>;
  keepers: Keeper[];
  clients: Set<DescService>;
}

/** The entry points that code with descriptors of its own imports, be it protoc-gen-es's or `protolane generate`'s. */
const forGeneratedCode = /(@bufbuild\/protobuf|protolane)\/(dist\/\w+\/(src\/)?)?codegenv\d/;

export async function survey(graph: Graph, reading: Reading): Promise<Survey> {
  const schemas = new Map<string, Schema>();
  for (const id of graph.modules.keys()) {
    const schema = await reading.host.schemaOf(id);
    if (schema) schemas.set(id, schema);
  }
  const carriers = await findCarriers(graph, schemas, reading);
  const findings: Survey["findings"] = new Map();
  const keepers: Keeper[] = [];

  for (const [id, specifiers] of carriers.users) {
    const uses = reading.syntaxOf(id)?.uses.filter(({ specifier }) => specifiers.has(specifier)) ?? [];
    const sorted = sortUses(await follow(uses, id, carriers.origins));
    findings.set(id, sorted);
    for (const hold of sorted.holds) {
      if (hold.use.isDevOnly && reading.host.dropsDevCode) continue;
      keepers.push(keeperAt(id, hold, hold.why, await carriers.filesOf(hold.found)));
    }

    const followed = new Set(specifiers.values());
    for (const imported of graph.modules.get(id)?.imports ?? []) {
      if (!carriers.has(imported) || followed.has(imported)) continue;
      keepers.push({ id, subject: "An import", why: "cannot be followed", files: await carriers.filesIn(imported) });
    }
  }

  for (const { id, isEntry, imports } of graph.modules.values()) {
    if (imports.some((imported) => forGeneratedCode.test(imported)) && !schemas.has(id) && !reading.isRuntime(id)) {
      keepers.push({ id, subject: "This generated code", why: "has descriptors of its own", files: [] });
    }
    const files = isEntry && carriers.has(id) ? await carriers.filesIn(id) : [];
    if (files.length > 0) keepers.push({ id, subject: "This entry", why: "exports descriptors", files });
  }
  return { schemas, findings, keepers, clients: new Set([...findings.values()].flatMap(({ clients }) => clients)) };
}

export function keeperAt(id: string, { use, found }: Lead, why: string, files: DescFile[]): Keeper {
  return { id, use, subject: found.kind === "namespace" ? `The import of "${use.specifier}"` : found.name, why, files };
}
