import { ignore } from "./errors.ts";
import type { Scope } from "./scope.ts";

/**
 * An iterator over `source` that is closed when `scope` ends, so that a generator's `finally` runs. Its readers cannot
 * close it: an attempt that stops reading leaves the rest for the next.
 */
export function iteratorOf<T>(source: AsyncIterable<T> | Iterable<T>, scope: Scope): AsyncIterableIterator<T> {
  const iterator = Symbol.asyncIterator in source ? source[Symbol.asyncIterator]() : source[Symbol.iterator]();
  const close = async (): Promise<unknown> => iterator.return?.();
  scope.onEnd(() => close().catch(ignore));
  return {
    [Symbol.asyncIterator]() {
      return this;
    },
    next: async () => iterator.next(),
  };
}
