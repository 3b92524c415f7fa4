// Only types come from TanStack, so that an app needs no more of it than its own adapter.
import type { Message } from "@bufbuild/protobuf";
import type { CallOptions, ConnectError } from "@connectrpc/connect";
import type { DataTag, QueryObserverOptions } from "@tanstack/query-core";

/** A message, or an object to make one from. A stream of requests is neither. */
export interface Init {
  readonly $typeName?: string;
}

export type UnaryMethod<In extends Init, Out extends Message> = (request: In, options: CallOptions) => Promise<Out>;

export type StreamMethod<In extends Init, Out extends Message> = (
  request: In,
  options: CallOptions,
) => AsyncIterable<Out>;

export type Key = readonly (string | null)[];

/** A key by which `getQueryData` and `setQueryData` know their types. */
export type KeyFor<Data> = DataTag<Key, Data, ConnectError>;

/** A call's options, but for the signal, which is TanStack's. */
export type CallSettings = Omit<CallOptions, "signal">;

/** What a factory takes for a query that holds `Data`: the call's options and TanStack's. */
export type QuerySettings<Data> = CallSettings &
  Omit<QueryObserverOptions<Data, ConnectError, unknown, Data, Key>, "queryKey" | "queryFn">;

/** The settings as they were written, which keeps the types of `select` and `initialData`, with no misspelt name. */
export type Given<Written, Allowed> = Written & Allowed & Record<Exclude<keyof Written, keyof Allowed>, never>;

/** The settings that a factory passes on to TanStack as they are. */
export type PassedOn<Written, Used = never> = NoInfer<Omit<Written, keyof CallSettings | "retry" | (Used & string)>>;

/** What tells an adapter the type of the error. `throwOnError` is never set, but `useQueries` looks nowhere else. */
export interface Failing {
  retry: (failureCount: number, error: ConnectError) => boolean;
  throwOnError?: boolean | ((error: ConnectError) => boolean);
}

/** The options of a query. They name none of TanStack's classes, so they suit any copy of it. */
export interface Options<Data, Skip = never> extends Failing {
  queryKey: KeyFor<Data>;
  queryFn: ((context: { signal: AbortSignal }) => Promise<Data>) | Skip;
}
