/** Gives `target` those fields of `source` whose names it lacks, and returns it. */
export function addMissing(target: Headers, source: Iterable<[string, string]>): Headers {
  for (const [name, value] of source) if (!target.has(name)) target.set(name, value);
  return target;
}
