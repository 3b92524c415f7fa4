import { ignore } from "../errors.ts";
import type { Lifetime } from "./lifetime.ts";
import type { MessageIterator } from "./message-iterator.ts";

/**
 * An iterator over `source` that is closed when `lifetime` ends, so that a generator's `finally` runs. Its readers cannot
 * close it: an attempt that stops reading leaves the rest for the next.
 */
export function iteratorOf<T>(source: AsyncIterable<T> | Iterable<T>, lifetime: Lifetime): MessageIterator<T> {
  const iterator = Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
  const close = async (): Promise<unknown> => iterator.return?.();
  lifetime.onEnd(() => close().catch(ignore));
  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    next: Object.assign(async () => iterator.next(), { poll: (iterator as MessageIterator<T>).next.poll }),
  };
}
