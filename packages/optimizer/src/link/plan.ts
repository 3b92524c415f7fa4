import type { DescFile } from "@bufbuild/protobuf";
import { type Schema, withImports } from "../../../compiler/src/index.ts";
import type { Site } from "../sites.ts";
import { createScale, descriptorOf, descriptorRuntime, weighTwins } from "./weights.ts";

/** The files whose descriptors a bundle has. A call is compiled only if its own file is not among them. */
export interface Plan {
  kept: Set<DescFile>;
  /** Whether the bundle has no descriptor at all, and so no need of the code that reads them. */
  isPure: boolean;
}

export interface Demands {
  sites: Site[];
  /** The files that stay whatever is compiled. */
  needed: DescFile[];
  needsRuntime: boolean;
  schemaOf(file: DescFile): Schema;
}

/** Files, with all that their descriptors load. */
export function withDependencies(files: Iterable<DescFile>, schemaOf: Demands["schemaOf"]): Set<DescFile> {
  return new Set(withImports([...files].map(schemaOf)).map(({ desc }) => desc));
}

/** Chooses, file by file, between descriptors and compiled code, by which is smaller. */
export function plan({ sites, needed, needsRuntime, schemaOf }: Demands): Plan {
  const planFor = (files: Iterable<DescFile>): Plan => {
    const kept = withDependencies(files, schemaOf);
    return { kept, isPure: kept.size === 0 && !needsRuntime };
  };
  let best = planFor(needed);
  const open = sites.filter(({ file }) => !best.kept.has(file));
  const weighCode = createScale(open, schemaOf);
  const isRuntimeOutside = sites.some(({ library }) => library?.external);

  function weigh({ kept, isPure }: Plan): number {
    const compiled = open.filter(({ file }) => !kept.has(file));
    // Only in a pure bundle do the twins take the place of protobuf-es's functions. Elsewhere they come on top.
    const fixed = isRuntimeOutside ? weighTwins(compiled) : isPure ? 0 : descriptorRuntime + weighTwins(compiled);
    const own = [...kept].filter((file) => !(isRuntimeOutside && schemaOf(file).wellKnown));
    return own.reduce((sum, file) => sum + descriptorOf(schemaOf(file)).weight, fixed + weighCode(compiled));
  }

  // In a fixed order, since modules are met in none.
  const files = [...new Set(open.map(({ file }) => file))].sort((a, b) =>
    schemaOf(a).path < schemaOf(b).path ? -1 : 1,
  );
  let least = weigh(best);
  for (const more of [...files.map((file) => [file]), files]) {
    if (more.every((file) => best.kept.has(file))) continue;
    const other = planFor([...best.kept, ...more]);
    const weight = weigh(other);
    if (weight <= least) [best, least] = [other, weight];
  }
  return best;
}
