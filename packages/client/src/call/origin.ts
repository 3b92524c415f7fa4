import type { MethodSpec } from "./method-spec.ts";

/** What protolane's own interceptors know of a call beyond Connect's shapes. */
export interface Origin {
  /** The call's place among all calls, in the order in which they began. */
  order: number;
  encode: MethodSpec["encode"];
}

/** A symbol, because it survives the spreading of a request and shows in no log. */
export const origin: unique symbol = Symbol();

/** Counts the calls that have begun on channels with interceptors. */
export const calls = { begun: 0 };
