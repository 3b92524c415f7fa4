import { Code, ConnectError } from "@connectrpc/connect";
import type { QueryObserverOptions } from "@tanstack/query-core";
import { createBackoff } from "../backoff.ts";
import { type Context, defaultsOf, isOnServer, queryOf } from "./context.ts";
import type { Failing } from "./types.ts";

/** TanStack's option: always, never, how many times, or a function that decides. */
export type Retry = boolean | number | Failing["retry"] | undefined;

/** What would have applied to a failure with no `retry` of ours. TanStack tells that function only the error. */
const usualRetries = new WeakMap<object, Retry>();

/** Runs a call, and notes for {@link retryWith} how its failure is usually retried. */
export async function attempt<T>(call: () => T | Promise<T>, usualRetry: () => Retry): Promise<T> {
  try {
    return await call();
  } catch (reason) {
    const error = ConnectError.from(reason);
    usualRetries.set(error, usualRetry());
    throw error;
  }
}

/** The `QueryClient`'s setting, or else TanStack's default: three times, but never on a server or for `fetchQuery`. */
export function usualQueryRetry(context: Context): Retry {
  const query = queryOf(context);
  if (!query) return 0;
  const isForHook = query.getObserversCount() > 0 || (query.options as QueryObserverOptions).suspense;
  return defaultsOf(context.client, query).retry ?? (isForHook && !isOnServer(query) ? 3 : 0);
}

/** A `retry` that gives up on a lasting error, and otherwise does as TanStack would. The query's `own` function decides alone. */
export function retryWith(own: Retry): Failing["retry"] {
  if (typeof own === "function") return own;
  return (failureCount, error) => {
    if (error instanceof ConnectError && !mayPass(error)) return false;
    // An error from elsewhere is that of a server's prefetch, which was dehydrated while it was pending.
    const retry = own ?? usualRetries.get(error) ?? (isOnServer() ? 0 : 3);
    return typeof retry === "function" ? retry(failureCount, error) : retry === true || failureCount < Number(retry);
  };
}

/** Whether the same request could have another outcome. */
function mayPass(error: ConnectError): boolean {
  // The server has asked for no further attempt.
  if (createBackoff({})(error) === undefined) return false;
  switch (error.code) {
    case Code.Internal:
      // The server's may be a mishap. The channel's own is a message that it cannot encode or decode, or a wrong setting.
      return error.isWireError && !(error.cause instanceof Error);
    case Code.ResourceExhausted:
      return !error.rawMessage.includes("readMaxBytes");
    default:
      return [Code.Unavailable, Code.DeadlineExceeded, Code.Aborted, Code.Unknown].includes(error.code);
  }
}
