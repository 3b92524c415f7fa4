// What descriptors and compiled code add to a gzipped bundle. Each estimate errs in favour of leaving a call alone.
import { deflateRawSync } from "node:zlib";
import type { DescEnum, DescFile, DescMessage } from "@bufbuild/protobuf";
import { createPartEmitter, descriptorText, type Part, type Schema } from "../../../compiler/src/index.ts";
import { reach } from "../reach.ts";
import type { Site } from "../sites.ts";

/** protobuf-es's code that reads descriptors, with that of descriptor.proto. It is more than this in every version. */
export const descriptorRuntime = 11_000;

/** A twin's bridge to protobuf-es for what a registry names, with protobuf-es's own JSON code. */
const registryBridge = 4_000;

/** The object that takes a schema's place in one module. */
const standIn = 20;

/** A file's descriptor, as a bundle has it. */
interface Embedded {
  text: string;
  weight: number;
}

const embedded = new WeakMap<DescFile, Embedded>();

export function descriptorOf({ desc, wellKnown }: Schema): Embedded {
  if (!embedded.has(desc)) {
    // A well-known type's is protobuf-es's own.
    const text = descriptorText(desc, !wellKnown);
    const isInRuntime = desc.name === "google/protobuf/descriptor";
    embedded.set(desc, { text, weight: isInRuntime ? 0 : deflateRawSync(text).length });
  }
  return embedded.get(desc) as Embedded;
}

/** The twins that these sites call. */
export function weighTwins(sites: Site[]): number {
  const helpers = new Set(sites.flatMap(({ helper }) => helper ?? []));
  const bridge = sites.some(({ mayHaveRegistry }) => mayHaveRegistry) ? registryBridge : 0;
  return [...helpers].reduce((sum, { weight }) => sum + weight, bridge);
}

/** Gives a function that weighs the compiled code for some of `all`. It compresses once, and shares that out by length. */
export function createScale(all: Site[], schemaOf: (file: DescFile) => Schema): (sites: Site[]) => number {
  const emitters = new Map<DescFile, ReturnType<typeof createPartEmitter>>();
  const pieces = new Map<string, { text: string }>();
  const piecesBySite = new Map<Site, { text: string }[]>();

  function pieceOf(desc: DescMessage | DescEnum, part: Part): { text: string } {
    const key = `${schemaOf(desc.file).path} ${desc.typeName} ${desc.kind === "enum" ? "" : part}`;
    if (!emitters.has(desc.file)) emitters.set(desc.file, createPartEmitter(schemaOf(desc.file)));
    if (!pieces.has(key)) pieces.set(key, { text: emitters.get(desc.file)?.(desc, part) as string });
    return pieces.get(key) as { text: string };
  }

  for (const site of all) {
    const { message, helper: { part } = {} } = site;
    if (!message || !part) continue;
    const enums = part.endsWith("Json")
      ? reach(message).flatMap(({ fields }) => fields.flatMap((field) => field.enum ?? []))
      : [];
    piecesBySite.set(
      site,
      [...reach(message), ...enums].map((desc) => pieceOf(desc, part)),
    );
  }
  const text = [...pieces.keys()]
    .sort()
    .map((key) => pieces.get(key)?.text)
    .join("");
  const ratio = deflateRawSync(text).length / (text.length || 1);

  return (sites) => {
    const needed = new Set<{ text: string }>();
    for (const site of sites) for (const piece of piecesBySite.get(site) ?? []) needed.add(piece);
    const objects = sites.filter(({ helper }) => helper && !helper.isBare).length;
    return [...needed].reduce((sum, piece) => sum + piece.text.length * ratio, objects * standIn);
  };
}
