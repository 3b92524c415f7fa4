import { Code, ConnectError } from "@connectrpc/connect";
import type { Lifetime } from "./lifetime.ts";
import type { Reply } from "./reply.ts";

/**
 * An iterator that may hand out a message that is at hand, with no promise. `poll` hangs on `next`, so that it does not
 * outlive an interceptor's wrapping of that.
 */
export interface MessageIterator<T> extends AsyncIterableIterator<T> {
  next: (() => Promise<IteratorResult<T>>) & { poll?: Reply<T>["poll"] };
}

/** A call that has begun. */
export type Started<T> = [lifetime: Lifetime, reply: Reply<T> | Promise<Reply<T>>];

/**
 * Iterates the messages of a call that `start` begins at the first `next`. It is not a generator, which would cost more
 * promises per message and could not `return` while it waits.
 */
export function iterateMessages<T>(
  start: () => Started<T>,
  onTrailer?: (trailer: Headers) => void,
): MessageIterator<T> {
  let lifetime: Lifetime | undefined;
  let opening: Started<T>[1];
  let reply: Reply<T> | undefined;
  let done = false;
  let waiting = 0;
  let last: Promise<IteratorResult<T>>;

  async function wait(): Promise<IteratorResult<T>> {
    try {
      if (!done) {
        if (!lifetime) [lifetime, opening] = start();
        reply ??= await opening;
        const value = await reply.read();
        if (lifetime.error) throw lifetime.error;
        if (value !== undefined) return { done: false, value };
        onTrailer?.(reply.trailer);
      }
    } catch (reason) {
      // After `return`, a read that was under way just ends.
      if (!done) {
        done = true;
        throw lifetime?.fail(reason) ?? reason;
      }
    } finally {
      waiting--;
    }
    done = true;
    return { done, value: undefined };
  }

  function stop(): void {
    if (!done) lifetime?.fail(new ConnectError("the caller stopped reading", Code.Canceled));
    done = true;
  }

  function poll(): T | undefined {
    return waiting ? undefined : reply?.poll?.();
  }

  function next(): Promise<IteratorResult<T>> {
    const value = poll();
    if (value !== undefined) return Promise.resolve({ done: false, value });
    last = waiting++ ? last.then(wait, wait) : wait();
    return last;
  }
  next.poll = poll;

  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    next,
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
