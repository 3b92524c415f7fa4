import type { Rpc } from "../call/call.ts";
import type { Context } from "./context.ts";
import { prepare } from "./key.ts";
import { split } from "./method.ts";
import { attempt, type Retry, retryWith, usualQueryRetry } from "./retry.ts";
import { share } from "./share.ts";
import type { CallSettings, Key } from "./types.ts";

export type Settings = CallSettings & { retry?: Retry };

/** What sets one kind of query apart. */
interface Kind {
  /** Ends the key, so that two kinds of query for one request have an entry each. */
  suffix: Key;
  fetch(request: object, call: CallSettings, context: Context & { pageParam?: unknown }): unknown;
  /** TanStack's options, which the app's own replace. */
  defaults?: object;
}

/** Puts together the options of a query of any kind. */
export function assemble(rpc: Rpc, request: unknown, settings: Settings, { suffix, fetch, defaults }: Kind): object {
  const [call, others] = split(settings);
  const { key, fixed } = prepare(rpc, request);
  return {
    structuralSharing: share,
    ...defaults,
    ...others,
    queryKey: [...key, ...suffix],
    queryFn: fixed
      ? (context: Context) =>
          attempt(
            () => fetch(fixed.read(), call, context),
            () => usualQueryRetry(context),
          )
      : request,
    retry: retryWith(others.retry),
  };
}
