import { Code, ConnectError } from "@connectrpc/connect";
import type { Scope } from "./scope.ts";

/** The response of a call or an attempt, from the moment that its headers are in. */
export interface Reply<T = unknown> {
  header: Headers;
  /** Filled by the time that `read` reports the end. */
  trailer: Headers;
  /** The next message if it is at hand, which saves a fast stream all promises but the one of `for await`. */
  poll?(): T | undefined;
  /** The next message, or `undefined` if the call has succeeded. One read at a time. */
  read(): Promise<T | undefined>;
}

/** Reads a response that must hold exactly one message. */
export async function onlyMessage<T>(reply: Reply<T>): Promise<T> {
  const message = await reply.read();
  if (message === undefined || (await reply.read()) !== undefined) {
    throw new ConnectError(
      `expected one response message, got ${message === undefined ? "none" : "more"}; check that the .proto matches the server`,
      Code.Unimplemented,
      reply.header,
    );
  }
  return message;
}

/** A call that has begun. */
export type Started<T> = [scope: Scope, reply: Reply<T> | Promise<Reply<T>>];

/**
 * Iterates the messages of a call that `start` begins at the first `next`. It is not a generator, which would cost more
 * promises per message and could not `return` while it waits.
 */
export function iterateMessages<T>(
  start: () => Started<T>,
  onTrailer?: (trailer: Headers) => void,
): AsyncIterableIterator<T> {
  let scope: Scope | undefined;
  let opening: Started<T>[1];
  let reply: Reply<T> | undefined;
  let done = false;
  let waiting = 0;
  let last: Promise<IteratorResult<T>>;

  async function wait(): Promise<IteratorResult<T>> {
    try {
      if (!done) {
        if (!scope) [scope, opening] = start();
        reply ??= await opening;
        const value = await reply.read();
        if (scope.error) throw scope.error;
        if (value !== undefined) return { done: false, value };
        onTrailer?.(reply.trailer);
      }
    } catch (reason) {
      // After `return`, a read that was under way just ends.
      if (!done) {
        done = true;
        throw scope?.fail(reason) ?? reason;
      }
    } finally {
      waiting--;
    }
    done = true;
    return { done, value: undefined };
  }

  function stop(): void {
    if (!done) scope?.fail(new ConnectError("the caller stopped reading", Code.Canceled));
    done = true;
  }

  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    next() {
      const value = waiting ? undefined : reply?.poll?.();
      if (value !== undefined) return Promise.resolve({ done: false, value });
      last = waiting++ ? last.then(wait, wait) : wait();
      return last;
    },
    async return(value) {
      stop();
      return { done: true, value };
    },
    // `yield*` turns an error into a TypeError unless this exists.
    async throw(reason) {
      stop();
      throw reason;
    },
  };
}
