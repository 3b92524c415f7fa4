import type { Import } from "./imports.ts";

/** Gives each cycle that a depth-first walk meets, as its imports in order. */
export function findCycles(imports: Import[]): Import[][] {
  const outgoing = new Map<string, Import[]>();
  for (const each of imports) outgoing.set(each.from, [...(outgoing.get(each.from) ?? []), each]);
  const finished = new Set<string>();
  const cycles: Import[][] = [];

  function visit(file: string, trail: Import[]): void {
    const start = trail.findIndex(({ from }) => from === file);
    if (start >= 0) {
      cycles.push(trail.slice(start));
    } else if (!finished.has(file)) {
      for (const next of outgoing.get(file) ?? []) if (next.to) visit(next.to, [...trail, next]);
      finished.add(file);
    }
  }

  for (const file of outgoing.keys()) visit(file, []);
  return cycles;
}
