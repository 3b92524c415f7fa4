import type { Invoke } from "./interceptor-types.ts";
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
export let callsBegun = 0;

/** Counts a call, and gives its place among them. */
export const countCall = (): number => ++callsBegun;

/**
 * With `hasOwnHeader`, the request's header was made for this one attempt, which saves the channel a copy of it. Any
 * interceptor in between drops that argument.
 */
export type InnerInvoke = (request: Parameters<Invoke>[0], hasOwnHeader?: true) => ReturnType<Invoke>;
