import type { Message } from "@bufbuild/protobuf";
import type { SkipToken } from "@tanstack/query-core";
import { assemble, type Settings } from "./assemble.ts";
import { rpcOf } from "./method.ts";
import type { Given, Init, Options, PassedOn, QuerySettings, UnaryMethod } from "./types.ts";

/**
 * The options of a query for a unary call. `settings` takes both the call's options and TanStack's.
 *
 * ```ts
 * const { data } = useQuery(queryOptions(library.getBook, { name }, { timeoutMs: 5000, staleTime: 60_000 }));
 * ```
 */
export function queryOptions<In extends Init, Out extends Message, Written = unknown>(
  method: UnaryMethod<In, Out>,
  request: NoInfer<In>,
  settings?: Given<Written, QuerySettings<NoInfer<Out>>>,
): Options<Out> & PassedOn<Written>;
export function queryOptions<In extends Init, Out extends Message, Written = unknown>(
  method: UnaryMethod<In, Out>,
  request: NoInfer<In> | SkipToken,
  settings?: Given<Written, QuerySettings<NoInfer<Out>>>,
): Options<Out, SkipToken> & PassedOn<Written>;
export function queryOptions(method: UnaryMethod<Init, Message>, request: unknown, settings: Settings = {}): object {
  return assemble(rpcOf("queryOptions", method, ["unary"]), request, settings, {
    suffix: [],
    fetch: (fixed, call, { signal }) => method(fixed, { ...call, signal }),
  });
}
