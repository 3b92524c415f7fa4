import type { DescFile, DescMessage, DescService } from "@bufbuild/protobuf";
import { findDetails, type Helper, typeName } from "./helpers.ts";
import { type Found, type Library, wellKnown } from "./origins.ts";
import { heedsRegistry, reach } from "./reach.ts";
import type { Call, Use } from "./syntax/uses.ts";

/** A use, and where it leads. */
export interface Lead {
  use: Use;
  found: Found;
}

/** A place that loads a descriptor, and need not. */
export interface Site {
  file: DescFile;
  /** What to put in the schema's place. Without a helper, nothing is needed there. */
  helper?: Helper;
  schema?: Lead;
  message?: DescMessage;
  callee?: Lead;
  library?: Library;
  /** Whether its options may hold a registry that matters. */
  mayHaveRegistry?: boolean;
}

/** A place that needs a descriptor. */
export interface Hold extends Lead {
  why: string;
}

export interface Findings {
  sites: Site[];
  holds: Hold[];
  /** Reads that have no effect, and can go. */
  idle: Lead[];
  clients: DescService[];
}

/** Sorts a module's uses of .proto modules and of protobuf-es. */
export function sortUses(leads: Map<Use, Found>): Findings {
  const findings: Findings = { sites: [], holds: [], idle: [], clients: [] };
  const leadOf = (use?: Use): Lead | undefined => {
    const found = use && leads.get(use);
    return found && found.length === use.path.length ? { use, found } : undefined;
  };

  for (const [use, found] of leads) {
    const lead = { use, found };
    // What an alias has read already is sorted where the alias is made.
    if (use.spans.length > 0 && !use.spans[found.length]) continue;
    if (found.kind === "client") findings.clients.push(found.service);
    else if (use.role === "idle" && leadOf(use)) findings.idle.push(lead);
    else if (found.kind === "registry") findings.holds.push({ ...lead, why: "makes a registry" });
    else if (found.kind === "namespace") findings.holds.push({ ...lead, why: "takes the whole module" });
    else if (use.role === "alias" && leadOf(use)) continue;
    else {
      const site = found.kind === "helper" ? helperSite(lead, found) : schemaSite(lead, found, leadOf);
      if (typeof site === "string") findings.holds.push({ ...lead, why: site });
      else if (site) findings.sites.push(site);
    }
  }
  return findings;
}

const unknownVersion = "is from a version of protobuf-es that is not compiled";

/** A helper that takes a schema is sorted with that. The others may be used in any way. */
function helperSite(callee: Lead, { helper, library }: Found & { kind: "helper" }): Site | string | undefined {
  if (!helper.loads) return undefined;
  if (callee.use.spans.length === 0) return "is imported dynamically";
  return library.minor
    ? { file: (wellKnown[helper.loads] as DescMessage).file, helper, callee, library }
    : unknownVersion;
}

function schemaSite(
  schema: Lead,
  { file, message, library, length, typeName: named }: Found & { kind: "descriptor" },
  leadOf: (use?: Use) => Lead | undefined,
): Site | string {
  const { path, role, call, spans } = schema.use;
  if (library && !library.minor) return unknownVersion;
  if (spans.length === 0) return "is imported dynamically";
  if (named && path[length] === "typeName") return { file, helper: typeName, schema };
  if (path.length > length) return `is read for its ${path[length]}`;
  if (role === "local") return { file, schema };
  if (!call) return "is used as a value";

  const callee = leadOf(call.callee);
  if (!message || callee?.found.kind !== "helper") {
    const findsDetails =
      message && call.method === "findDetails" && call.args.length === 1 && call.args[0] === schema.use;
    return findsDetails
      ? { file, helper: findDetails, schema, message }
      : "is passed to a function that is not compiled";
  }
  const { helper, name, library: home } = callee.found;
  if (helper.schemaAt === undefined || call.args[helper.schemaAt] !== schema.use) return "is used as a value";
  if (!home.minor) return unknownVersion;
  const options = optionsOf(call, helper);
  if (helper.options?.known && !options?.every((key) => helper.options?.known?.includes(key))) {
    return `is passed to ${name} with options that are not compiled`;
  }
  if (helper.unless && reach(message).some(({ fields }) => fields.some((field) => helper.unless?.(field)))) {
    return `has a Struct or a list of numbers, for which ${name} is not compiled`;
  }
  const mayHaveRegistry = (options?.includes("registry") ?? true) && heedsRegistry(message);
  return { file, helper, schema, message, callee: helper.twin ? callee : undefined, library: home, mayHaveRegistry };
}

/** The names of a call's options, or nothing if they cannot be seen. */
function optionsOf({ args, lastKeys }: Call, { options }: Helper): string[] | undefined {
  if (!options || args.length <= options.at) return [];
  return args.length === options.at + 1 ? lastKeys : undefined;
}
