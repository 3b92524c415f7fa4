import type { Library } from "./places.ts";

/** One row of the table. Less is better in every row. */
export interface Result {
  work: string;
  unit: "ms" | "kB";
  values: Partial<Record<Library, number>>;
}

export function median(values: number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

/** A library that has taken this long over a row sits out its remaining rounds, once it has run three. */
const patienceMs = 5000;

/** Times each library once per round, starting each round with another, and gives the medians. */
export async function inTurns<Entrant extends string>(
  entrants: readonly Entrant[],
  { warmUps, rounds }: { warmUps: number; rounds: number },
  time: (library: Entrant) => Promise<number>,
): Promise<Partial<Record<Entrant, number>>> {
  const times = new Map(entrants.map((library) => [library, [] as number[]]));
  for (let round = 0; round < warmUps + rounds; round++) {
    for (let turn = 0; turn < entrants.length; turn++) {
      const library = entrants[(round + turn) % entrants.length];
      const soFar = times.get(library) as number[];
      const isDone = soFar.length > 2 && soFar.reduce((sum, ms) => sum + ms) > patienceMs;
      if (!isDone) soFar.push(await time(library));
    }
  }
  return Object.fromEntries(
    [...times].map(([library, all]) => [library, median(all.slice(Math.min(warmUps, all.length >> 1)))]),
  ) as Partial<Record<Entrant, number>>;
}
