import type { SecondPass } from "../../../optimizer/src/index.ts";

/** By layer. */
export type Planned = Map<string, SecondPass>;

/** How the plugin tells its loader what to do, by compilation. */
export const plans = new WeakMap<object, Planned>();
