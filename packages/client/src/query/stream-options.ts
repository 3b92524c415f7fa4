import type { Message } from "@bufbuild/protobuf";
import type { Query, QueryObserverOptions, SkipToken } from "@tanstack/query-core";
import { assemble, type Settings } from "./assemble.ts";
import { defaultsOf } from "./context.ts";
import type { Resuming } from "./feed.ts";
import { follow, runs } from "./follow.ts";
import { rpcOf } from "./method.ts";
import type { Given, Init, Options, PassedOn, QuerySettings, StreamMethod } from "./types.ts";

const DEFAULT_MAX_MESSAGES = 1000;

/** How soon a stream is opened for data that came from elsewhere. */
const CATCH_UP_MS = 50;

interface Following<In, Out> {
  /** Reopens the stream whenever it drops, as the function `resume` does. Default: it fails, and TanStack retries. */
  resume?: boolean | Resuming<In, Out>;
  /**
   * The longest that a prefetch, a server's render or any other `await` waits for the stream. Default: a second, or for
   * a list 200 ms after its first message.
   */
  waitMs?: number;
}

type LiveSettings<In, Out> = QuerySettings<Out | null> & Following<In, Out>;

interface Bound {
  /** How many of the latest messages the list keeps. Default: 1,000. */
  maxMessages?: number;
}

type StreamSettings<In, Out> = QuerySettings<Out[]> & Following<In, Out> & Bound;

type Timing = Pick<QueryObserverOptions, "staleTime" | "refetchInterval">;

type Used = keyof (Following<never, never> & Bound & Timing);

/**
 * The options of a query that gathers a server stream's messages in a list. It `isFetching` while the stream is open.
 *
 * ```ts
 * const { data: events } = useQuery(streamOptions(feed.watch, { topic }, { maxMessages: 100 }));
 * ```
 */
export function streamOptions<In extends Init, Out extends Message, Written = unknown>(
  method: StreamMethod<In, Out>,
  request: NoInfer<In>,
  settings?: Given<Written, StreamSettings<NoInfer<In>, NoInfer<Out>>>,
): Options<Out[]> & PassedOn<Written, Used>;
export function streamOptions<In extends Init, Out extends Message, Written = unknown>(
  method: StreamMethod<In, Out>,
  request: NoInfer<In> | SkipToken,
  settings?: Given<Written, StreamSettings<NoInfer<In>, NoInfer<Out>>>,
): Options<Out[], SkipToken> & PassedOn<Written, Used>;
export function streamOptions(
  method: StreamMethod<Init, Message>,
  request: unknown,
  { maxMessages = DEFAULT_MAX_MESSAGES, ...settings }: Settings & Bound = {},
): object {
  if (!(maxMessages >= 1)) throw new RangeError(`maxMessages must be 1 or more, or Infinity, and is ${maxMessages}`);
  // Messages never change, and to compare two lists after one has moved on would copy each of them.
  return assembleStream("streamOptions", method, request, { structuralSharing: false, ...settings }, maxMessages);
}

/**
 * The options of a query that holds a server stream's latest message, or `null` if it has sent none.
 *
 * ```ts
 * const { data: price } = useQuery(liveOptions(ticker.watch, { symbol }, { resume: true }));
 * ```
 */
export function liveOptions<In extends Init, Out extends Message, Written = unknown>(
  method: StreamMethod<In, Out>,
  request: NoInfer<In>,
  settings?: Given<Written, LiveSettings<NoInfer<In>, NoInfer<Out>>>,
): Options<Out | null> & PassedOn<Written, Used>;
export function liveOptions<In extends Init, Out extends Message, Written = unknown>(
  method: StreamMethod<In, Out>,
  request: NoInfer<In> | SkipToken,
  settings?: Given<Written, LiveSettings<NoInfer<In>, NoInfer<Out>>>,
): Options<Out | null, SkipToken> & PassedOn<Written, Used>;
export function liveOptions(method: StreamMethod<Init, Message>, request: unknown, settings: Settings = {}): object {
  return assembleStream("liveOptions", method, request, settings);
}

function assembleStream(
  caller: string,
  method: StreamMethod<Init, Message>,
  request: unknown,
  {
    resume,
    waitMs,
    staleTime,
    refetchInterval,
    ...settings
  }: Settings & Following<object, object> & Timing & { structuralSharing?: boolean },
  maxMessages?: number,
): object {
  const resuming = resume === true ? {} : resume || undefined;
  const plan = { method, resuming, waitMs, isLive: !maxMessages, maxMessages: maxMessages ?? 1 };
  return assemble(rpcOf(caller, method, ["server_streaming"]), request, settings, {
    suffix: maxMessages ? ["stream", `${maxMessages}`] : ["live"],
    fetch: (fixed, call, context) => follow({ ...plan, request: fixed, call }, context),
    defaults: { refetchOnMount: true, ...timing({ staleTime, refetchInterval }) },
  });
}

/** The app's own timing applies to a stream that has ended. One that is open is fresh, and any other is to be opened. */
function timing(own: Timing): Record<keyof Timing, (query: Query) => unknown> {
  function afterTheEnd(name: keyof Timing, query: Query): unknown {
    const run = runs.get(query);
    const value = run?.phase === "ended" ? (own[name] ?? defaultsOf(run.client, query)[name]) : undefined;
    return typeof value === "function" ? value(query) : value;
  }

  return {
    staleTime(query) {
      const isOpen = runs.get(query)?.phase === "following" && query.state.fetchStatus !== "idle";
      return isOpen ? Infinity : (afterTheEnd("staleTime", query) ?? 0);
    },
    refetchInterval(query) {
      // Mounting opens no stream if a server's prefetch is still pending, or if Suspense takes its data for fresh.
      return isBorrowed(query) ? CATCH_UP_MS : afterTheEnd("refetchInterval", query);
    },
  };
}

/** Whether a query rests on data that its own stream has not given it. One that was stopped has left its data invalidated. */
function isBorrowed(query: Query): boolean {
  const { status, fetchStatus, isInvalidated } = query.state;
  const run = runs.get(query);
  return status === "success" && fetchStatus === "idle" && (!run || (run.phase !== "ended" && !isInvalidated));
}
