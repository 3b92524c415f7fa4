import type { DescFile, DescService } from "@bufbuild/protobuf";
import type { Schema } from "../../../compiler/src/index.ts";
import type { Details } from "../connect-error.ts";
import { findDetails } from "../helpers.ts";
import type { Graph } from "../host.ts";
import type { Names } from "../rewrite.ts";
import type { Lead, Site } from "../sites.ts";
import type { Use } from "../syntax/uses.ts";
import { emitBindings } from "./bindings.ts";
import type { Reading } from "./carriers.ts";
import { locate } from "./locate.ts";
import { type Plan, plan, withDependencies } from "./plan.ts";
import { type Keeper, keeperAt, survey } from "./survey.ts";

/** What was done to a module while it was on its own. */
export interface Prepared {
  names: Names;
  /** How often it names `findDetails`. */
  mentions: number;
  /** Whether it may give protobuf-es another UTF-8 codec, which compiled code would not use. */
  configuresText?: boolean;
}

/** What is settled once a whole build is known. */
export interface Link {
  details: Details;
  /** `layoutsOf` names the module of a file's layouts. */
  bindingsOf(id: string, layoutsOf: (schema: Schema) => string): string;
  /** Whether any of a module's new names stands for compiled code. */
  compilesIn(id: string): boolean;
  keepers: Keeper[];
  kept: Set<DescFile>;
  clients: Set<DescService>;
  schemaOf(file: DescFile): Schema;
  usesIn(id: string): Use[];
}

/** A site, and the module that it is in. */
type Placed = Site & { id: string };

const filesOf = (keepers: Keeper[]): DescFile[] => keepers.flatMap(({ files }) => files);

function blame(sites: Placed[], why: string): Keeper[] {
  return sites.map(({ id, schema, callee, file }) => keeperAt(id, (schema ?? callee) as Lead, why, [file]));
}

export async function link(graph: Graph, reading: Reading, prepared: Map<string, Prepared>): Promise<Link> {
  const { schemas, findings, keepers, clients } = await survey(graph, reading);
  const all = [...findings].flatMap(([id, { sites }]) => sites.map((site): Placed => ({ ...site, id })));
  const files = [...all.map(({ file }) => file), ...filesOf(keepers)];
  const { schemaOf, moduleOf } = await locate(files, schemas, reading.host);

  const isRewritten = ({ id, callee, schema }: Placed): boolean =>
    [callee, schema].every((lead) => !lead || prepared.get(id)?.names.has(lead.use));
  const sites = all.filter(isRewritten);
  const unfollowed = all.filter((site) => site.helper && !isRewritten(site));
  keepers.push(...blame(unfollowed, "is in a call that cannot be followed"));
  if ([...prepared.values()].some(({ configuresText }) => configuresText)) {
    const withText = sites.filter(({ helper }) => helper?.part && helper.part !== "create");
    keepers.push(...blame(withText, "is left alone, since the app calls configureTextEncoding"));
  }

  // A registry can come from outside a bundle that is not closed.
  const mayGetRegistry = !graph.isClosed && sites.some(({ mayHaveRegistry }) => mayHaveRegistry);
  const choose = (): Plan =>
    plan({ sites, needed: filesOf(keepers), needsRuntime: keepers.length > 0 || mayGetRegistry, schemaOf });
  let chosen = choose();

  const lookups = sites.filter(({ helper }) => helper === findDetails);
  const mentions = [...prepared.values()].reduce((sum, each) => sum + each.mentions, 0);
  const obstacle = obstacleToDetails(graph, chosen, mentions === lookups.length);
  if (obstacle && lookups.length > 0) {
    keepers.push(...blame(lookups, `is passed to findDetails, ${obstacle}`));
    chosen = choose();
  }

  const { kept, isPure } = chosen;
  const hasJsonDetails = [...graph.modules.keys()].some((id) => /\/client\/src\/protocols\/rest\/details\./.test(id));
  const forced = withDependencies(filesOf(keepers), schemaOf);
  const cheaper = sites.filter(({ helper, file }) => helper && kept.has(file) && !forced.has(file));
  const compiling = new Set(sites.filter(({ file }) => !kept.has(file)).map(({ id }) => id));
  return {
    details: obstacle ? "descriptors" : lookups.length > 0 ? "compiled" : "nothing",
    bindingsOf: (id, layoutsOf) =>
      emitBindings(prepared.get(id)?.names as Names, findings.get(id)?.sites ?? [], {
        isCompiled: ({ file }) => !kept.has(file),
        hasRegistries: !isPure,
        hasJsonDetails,
        moduleOf: (file, part) => (part === "layout" ? layoutsOf(schemaOf(file)) : moduleOf(file)),
      }),
    compilesIn: (id) => compiling.has(id),
    keepers: [...keepers, ...blame(cheaper, "is left alone, since compiled code would be larger")],
    kept,
    clients,
    schemaOf,
    usesIn: (id) => reading.syntaxOf(id)?.uses ?? [],
  };
}

/** `findDetails` takes a stand-in only where every call of it does, and no descriptor is left to be passed to it. */
function obstacleToDetails({ isClosed }: Graph, { isPure }: Plan, areAllKnown: boolean): string | undefined {
  if (!isClosed) return "in a bundle that is not closed";
  if (!isPure) return "which is compiled only when no other descriptor stays";
  return areAllKnown ? undefined : "which is also used in ways that are not compiled";
}
