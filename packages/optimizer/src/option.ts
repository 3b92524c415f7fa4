/** The values of a plugin's option `optimize`. */
export type Optimize = boolean | "explain";

export function checkOptimize(optimize: unknown): void {
  if (optimize !== undefined && typeof optimize !== "boolean" && optimize !== "explain") {
    throw new TypeError(`The option "optimize" must be true, false or "explain", not ${JSON.stringify(optimize)}.`);
  }
}
