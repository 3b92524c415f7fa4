/** Gives `target` those fields of `source` whose names it lacks, and returns it. */
export function addMissing(target: Headers, source: Headers): Headers {
  for (const [name, value] of source) if (!target.has(name)) target.set(name, value);
  return target;
}
