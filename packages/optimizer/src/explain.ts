import type { DescFile, DescService } from "@bufbuild/protobuf";
import { exportName } from "../../compiler/src/index.ts";
import type { Link } from "./link/link.ts";
import { withDependencies } from "./link/plan.ts";
import { descriptorOf, descriptorRuntime } from "./link/weights.ts";
import { createPlaces } from "./places.ts";

/** What a build has written. */
export interface Output {
  /** Whether any chunk has this text. */
  includes(text: string): boolean;
  /** Whether any of a module's code is left. */
  hasModule(id: string): boolean;
}

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;
const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;

/** Says which descriptors are in the output, and with `inFull` also why. It says nothing if there are none. */
export function explain(link: Link, output: Output, inFull: boolean): string | undefined {
  const isPresent = (file: DescFile): boolean => output.includes(descriptorOf(link.schemaOf(file)).text.slice(0, 200));
  const present = new Set([...link.kept].filter(isPresent));
  const weigh = (files: Iterable<DescFile>): number =>
    [...files].reduce((sum, file) => sum + (present.has(file) ? descriptorOf(link.schemaOf(file)).weight : 0), 0);
  const keepers = link.keepers.filter(({ id, files }) => (files.length > 0 ? weigh(files) > 0 : output.hasModule(id)));
  if (keepers.length === 0) return inFull ? "No descriptor stays in the bundle." : undefined;

  const runtime = `over ${descriptorRuntime / 1000} kB of protobuf-es`;
  const total =
    weigh(present) > 0 ? `${kilobytes(weigh(present))} gzipped, and ${runtime} to read them` : `${runtime} reads them`;
  const placeOf = createPlaces(link);
  const rows = (inFull ? keepers : []).map((keeper) => ({
    weight: weigh(withDependencies(keeper.files, link.schemaOf)),
    text: `${placeOf(keeper)}  ${keeper.subject} ${keeper.why}`,
  }));
  rows.sort((a, b) => b.weight - a.weight || a.text.localeCompare(b.text, "en", { numeric: true }));

  return [
    `Descriptors stay in the bundle: ${total}.`,
    inFull
      ? "These lines keep them. Each weight is that of a file with its imports, which lines may share."
      : `Set optimize: "explain" to see the ${count(keepers.length, "line")} to blame.`,
    ...new Set(rows.map(({ weight, text }) => `${(weight > 0 ? kilobytes(weight) : "").padStart(10)}  ${text}`)),
    ...adviseTransport(link, present, output),
  ].join("\n");
}

function adviseTransport({ clients }: Link, present: Set<DescFile>, output: Output): string[] {
  // A descriptor has the name too, but never in quotes.
  const hasClient = ({ typeName }: DescService): boolean =>
    [..."\"'`"].some((quote) => output.includes(typeName + quote));
  const twice = [...clients].filter((service) => present.has(service.file) && hasClient(service));
  const [first] = twice.sort((a, b) => a.typeName.localeCompare(b.typeName, "en"));
  if (!first) return [];
  const others = twice.length > 1 ? `, as for ${count(twice.length - 1, "more service")}` : "";
  const both = `Both the codecs of ${exportName(first, "client")} and its service's descriptor are there${others}.`;
  return [`${both} createClient(${exportName(first, "descriptor")}, toTransport(channel)) would be smaller.`];
}
