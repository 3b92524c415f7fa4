import { type CallOptions, Code, ConnectError } from "@connectrpc/connect";
import { type BackoffOptions, createBackoff, sleep } from "./backoff.ts";
import { createLifetime } from "./call/lifetime.ts";
import { iterateMessages, type Started } from "./call/message-iterator.ts";
import { iteratorOf } from "./call/owned-iterator.ts";

/** Where a resumed stream stands. It is `open` from the response's headers, or else its first message. */
export type ResumeState = "connecting" | "open" | "reconnecting" | "closed";

/** When {@link resume} reopens a stream, and whom it tells. */
export interface ResumeOptions extends BackoffOptions {
  /** Ends the stream, or the wait to reopen it, with `Canceled`. Default: none. */
  signal?: AbortSignal;
  /** Told of each change of state and each failed attempt, with the error behind it, if any. Default: none. */
  onState?: (state: ResumeState, error?: ConnectError) => void;
  /** Whether an error is worth reopening for. Default: `Unavailable`, and a body that ended before its status. */
  shouldResume?: (error: ConnectError) => boolean;
  /** Gives up after this many failures with no message between them. Default: never. */
  maxAttempts?: number;
}

/**
 * Reads a server stream, and reopens it with backoff whenever it drops. `open` gets the last message that was
 * delivered, to build the next request from, and options to pass to the call.
 *
 * ```ts
 * const events = resume<Event>((last, options) => feed.watch({ after: last?.id }, options));
 * for await (const event of events) show(event);
 * ```
 */
export function resume<T extends object>(
  open: (last: T | undefined, options: CallOptions) => AsyncIterable<T>,
  options: ResumeOptions = {},
): AsyncIterableIterator<T> {
  const { onState, shouldResume = wasDropped, maxAttempts = Infinity } = options;

  function start(): Started<T> {
    const lifetime = createLifetime(options.signal);
    const { signal } = lifetime.controller;
    let state: ResumeState | undefined;
    let backoff = createBackoff(options);
    let failures = 0;
    let messages: AsyncIterator<T> | undefined;
    let attempt = createLifetime();
    let last: T | undefined;

    function enter(next: ResumeState, error?: ConnectError): void {
      if (state === "closed" || (state === next && !error)) return;
      state = next;
      onState?.(next, error);
    }

    async function recover(error: ConnectError): Promise<void> {
      messages = undefined;
      attempt.fail(error);
      const waitMs = !lifetime.error && ++failures < maxAttempts && shouldResume(error) ? backoff(error) : undefined;
      if (waitMs === undefined) throw error;
      enter("reconnecting", error);
      await sleep(waitMs, signal);
    }

    async function read(): Promise<T | undefined> {
      if (!state) enter("connecting");
      while (!lifetime.error) {
        let result: IteratorResult<T>;
        try {
          if (!messages) {
            attempt = createLifetime(signal);
            const call = { signal: attempt.controller.signal, onHeader: () => enter("open") };
            messages = iteratorOf(open(last, call), attempt);
          }
          result = await attempt.race(messages.next());
        } catch (reason) {
          await recover(ConnectError.from(reason));
          continue;
        }
        if (result.done) {
          attempt.end();
          lifetime.end();
          return undefined;
        }
        if (failures) backoff = createBackoff(options);
        failures = 0;
        last = result.value;
        enter("open");
        return last;
      }
      throw lifetime.error;
    }

    lifetime.onEnd(() => enter("closed", lifetime.error));
    return [lifetime, { header: new Headers(), trailer: new Headers(), read }];
  }

  return iterateMessages(start);
}

/** A proxy that times a stream out often ends the body cleanly, so the client finds only that the status is missing. */
function wasDropped(error: ConnectError): boolean {
  return error.code === Code.Unavailable || (!error.isWireError && error.rawMessage.startsWith("the body ended"));
}
