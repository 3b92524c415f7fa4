// TanStack's own streamed query is one fetch that lasts as long as the stream, so whatever awaits it never goes on: a
// prefetch, a render on the server, `invalidateQueries`. Here a stream takes two. The first ends with the first data.
// Where somebody is watching, a second takes the open stream over, and brings its `isFetching`, its error and its retries.
import { Code, ConnectError } from "@connectrpc/connect";
import type { Query, QueryCacheNotifyEvent, QueryClient, QueryObserverOptions } from "@tanstack/query-core";
import { startTimer } from "../../../protocol/src/index.ts";
import { createLifetime, type Lifetime } from "../call/lifetime.ts";
import { ignore } from "../errors.ts";
import { type Context, isOnServer, queryOf } from "./context.ts";
import { openFeed, type Source } from "./feed.ts";
import { attempt, usualQueryRetry } from "./retry.ts";

/** The cache is written at most once in this time, which is a frame. */
const WRITE_MS = 16;

/** How long the first fetch waits for a message, unless `waitMs` says. */
const SILENCE_MS = 1000;

/** How long a fetch that nobody watches then goes on gathering, which gives a short stream the time to end. */
const GATHER_MS = 200;

/** How long a browser keeps a stream for the component that has prefetched it, or has suspended on it. */
const UNWATCHED_MS = 5000;

/** How a query's data comes from a stream. */
export interface Plan extends Source {
  /** The data is the last message, and no list. */
  isLive: boolean;
  waitMs: number | undefined;
}

/** One opening of a query's stream. */
export interface Run {
  /** It is `waiting` in the first fetch and `following` in the second. It has `ended` only if the server has said so. */
  phase: "waiting" | "following" | "ended";
  client: QueryClient;
  /** That of the current fetch, which TanStack keeps for its retries. */
  signal: AbortSignal;
  lifetime: Lifetime;
}

/** Each query's last run. One that has none got its data from elsewhere, such as a server's render. */
export const runs: WeakMap<Query, Run> = /*@__PURE__*/ new WeakMap();

/** The query function of a stream. */
export function follow(plan: Plan, context: Context): Promise<unknown> {
  const { client, signal } = context;
  const query = requireQuery(context);
  const previous = runs.get(query);
  previous?.lifetime.fail(signal.reason);
  const lifetime = createLifetime();
  // A retry of the second fetch stays in it. To begin with a success would set the count of failures back for ever.
  const isRetry = previous?.signal === signal && previous.phase === "following";
  const run: Run = { phase: isRetry ? "following" : "waiting", client, signal, lifetime };
  runs.set(query, run);

  let endFetch = ignore;
  let isOverdue = false;
  let wasActive = query.isActive();
  let writtenAt = -Infinity;
  let cancelWrite: (() => void) | undefined;
  const after = (ms: number, action: () => void): unknown => lifetime.onEnd(startTimer(ms, action));

  const feed = openFeed(plan, lifetime.controller.signal, () => {
    if (feed.progress !== "messages" && !isOverdue) return;
    cancelWrite ??= startTimer(Math.max(0, writtenAt + WRITE_MS - performance.now()), write);
  });

  function data(): unknown {
    const hasAnswer =
      run.phase === "ended" || feed.progress === "messages" || (feed.progress === "headers" && !plan.isLive);
    if (!hasAnswer && query.state.data !== undefined) return query.state.data;
    return plan.isLive ? (feed.latest()[0] ?? null) : feed.latest();
  }

  function write(): void {
    if (run.phase === "following") {
      query.setData(data(), { manual: true });
    } else if (isOverdue || plan.isLive || isWatched(query)) {
      endFetch();
    } else if (plan.waitMs === undefined && writtenAt < 0) {
      after(GATHER_MS, () => run.phase === "waiting" && endFetch());
    }
    cancelWrite = undefined;
    writtenAt = performance.now();
  }

  /** Serves one of TanStack's fetches, until the stream ends or `endFetch` is called. */
  async function serve(fetch: Context): Promise<unknown> {
    run.signal = fetch.signal;
    run.signal.addEventListener("abort", stop);
    try {
      const hasEnded = await new Promise((resolve, reject) => {
        endFetch = () => resolve(false);
        feed.ended.then(() => resolve(true), reject);
      });
      if (hasEnded) {
        run.phase = "ended";
        lifetime.end();
      }
      return data();
    } catch (reason) {
      // The messages before the error are not lost with it.
      if (!lifetime.error && cancelWrite && isWatched(query)) query.setData(data(), { manual: true });
      throw lifetime.fail(reason);
    }
  }

  /** Closes the stream before its end. The data is then stale, whatever `staleTime` says, and also once it is dehydrated. */
  function stop(): void {
    lifetime.fail(new ConnectError("the query has stopped reading", Code.Canceled));
    query.invalidate();
  }

  function fetchTheRest(): void {
    const { options } = query;
    const ended = run.signal;
    run.phase = "following";
    const queryFn = (fetch: Context): Promise<unknown> =>
      attempt(
        () => serve(fetch),
        () => usualQueryRetry(fetch),
      );
    query.fetch({ ...options, queryFn, persister: undefined }).catch(ignore);
    query.setOptions(options);
    // The fetch has not begun, as when the device is offline. It will open a stream of its own.
    if (run.signal === ended) stop();
    after(UNWATCHED_MS, () => query.getObserversCount() || query.cancel({ revert: true }));
  }

  function onEvent(event: QueryCacheNotifyEvent): void {
    if (event.query !== query) return;
    // TanStack lets a fetch run on when its hook is disabled, which for a stream would be for ever.
    const isDisabled = wasActive && !query.isActive();
    wasActive = query.isActive();
    if (isDisabled) query.cancel({ revert: true });
    if (event.type !== "updated" || lifetime.error) return;

    if (event.action.type === "success" && !event.action.manual) {
      if (isWatched(query) || !isOnServer(query)) fetchTheRest();
      else stop();
    } else if (run.phase === "following" && query.state.isInvalidated) {
      // Until new data comes, `fetchQuery` would join this fetch.
      endFetch();
    }
  }

  lifetime.onEnd(client.getQueryCache().subscribe(onEvent));
  lifetime.onEnd(() => cancelWrite?.());
  after(plan.waitMs ?? SILENCE_MS, () => {
    isOverdue = true;
    if (run.phase === "waiting" || feed.progress === "headers") write();
  });
  return serve(context);
}

function requireQuery(context: Context): Query {
  const query = queryOf(context);
  if (query) return query;
  throw new ConnectError("a stream's queryFn must be run by a QueryClient, of version 5.89 or later", Code.Internal);
}

/** Vue and Svelte subscribe on a server too, where a page is rendered once, and must match what is dehydrated after. */
function isWatched(query: Query): boolean {
  const isRender = (query.options as QueryObserverOptions)._optimisticResults && isOnServer(query);
  return query.getObserversCount() > 0 && !isRender;
}
