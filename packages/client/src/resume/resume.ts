import { type CallOptions, ConnectError } from "@connectrpc/connect";
import { type BackoffOptions, createBackoff, sleep } from "../backoff.ts";
import { createLifetime } from "../call/lifetime.ts";
import { iterateMessages, type Started } from "../call/message-iterator.ts";
import { iteratorOf } from "../call/owned-iterator.ts";
import { cutBehind } from "./cut.ts";

/** An empty response that ends this soon after its headers may be a status that CORS hides, and no cut. */
const HIDDEN_STATUS_MS = 1000;

/** After this many of those in a row, it is taken for one. */
const HIDDEN_STATUS_ATTEMPTS = 5;

/** Where a resumed stream stands. It is `open` from the response's headers, or else its first message. */
export type ResumeState = "connecting" | "open" | "reconnecting" | "closed";

/** When {@link resume} reopens a stream, and whom it tells. */
export interface ResumeOptions extends BackoffOptions {
  /** Ends the stream, or the wait to reopen it, with `Canceled`. Default: none. */
  signal?: AbortSignal;
  /** Told of each change of state and each failed attempt, with the error behind it, if any. Default: none. */
  onState?: (state: ResumeState, error?: ConnectError) => void;
  /** Whether an error is worth reopening for. Default: `Unavailable`, and a stream that was cut before its status. */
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
  const { onState, shouldResume, maxAttempts = Infinity } = options;

  function start(): Started<T> {
    const lifetime = createLifetime(options.signal);
    const { signal } = lifetime.controller;
    let state: ResumeState | undefined;
    let backoff = createBackoff(options);
    let failures = 0;
    /** How many attempts in a row may have met a hidden status. */
    let doubts = 0;
    let openedAt = 0;
    let messages: AsyncIterator<T> | undefined;
    let attempt = createLifetime();
    let last: T | undefined;

    function enter(next: ResumeState, error?: ConnectError): void {
      if (state === "closed" || (state === next && !error)) return;
      state = next;
      onState?.(next, error);
    }

    function wasCut(error: ConnectError): boolean {
      const cut = cutBehind(error);
      doubts = cut === "likely" && performance.now() - openedAt < HIDDEN_STATUS_MS ? doubts + 1 : 0;
      return cut !== undefined && doubts < HIDDEN_STATUS_ATTEMPTS;
    }

    function onHeader(): void {
      openedAt = performance.now();
      enter("open");
    }

    async function recover(error: ConnectError): Promise<void> {
      messages = undefined;
      attempt.fail(error);
      const waitMs =
        !lifetime.error && ++failures < maxAttempts && (shouldResume ?? wasCut)(error) ? backoff(error) : undefined;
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
            openedAt = performance.now();
            messages = iteratorOf(open(last, { signal: attempt.controller.signal, onHeader }), attempt);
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
        failures = doubts = 0;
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
