import type { Origin } from "../call/origin.ts";
import { snapshot } from "../call/snapshot.ts";

/** A request stream that can be sent again from its start, for as long as it is small. */
export interface Recording {
  /** Whether every message so far has been kept. */
  readonly whole: boolean;
  /** The messages from the first on. An attempt that has failed must not read on. */
  replay(): AsyncIterable<object>;
  /** Stops keeping messages, because no further attempt will be made. */
  release(): void;
}

/** Roughly how much of a request stream is kept. Its first message always is. */
const MAX_KEPT_BYTES = 4 * 2 ** 20;

/** Records `source` as it is read. It is never read ahead of an attempt. */
export function record(source: AsyncIterable<object>, encode: Origin["encode"] | undefined): Recording {
  const iterator = source[Symbol.asyncIterator]();
  /** Promises, so that a read which a failed attempt left waiting goes to the next attempt and is not lost. */
  const results: Promise<IteratorResult<object>>[] = [];
  let whole = true;
  let size = 0;

  async function pull(): Promise<IteratorResult<object>> {
    const result = await iterator.next();
    if (result.done || !whole) return result;
    // A producer may reuse one object or buffer for all its messages, so what is kept must be a copy.
    const value = snapshot(result.value, encode ?? sizeOf);
    size += sizeOf(value);
    if (size > MAX_KEPT_BYTES && results.length > 1) whole = false;
    return { value };
  }

  return {
    get whole() {
      return whole;
    },
    replay() {
      let at = 0;
      function next(): Promise<IteratorResult<object>> {
        if (at === results.length) {
          if (!whole) return iterator.next();
          results.push(pull());
        }
        return results[at++];
      }
      return { [Symbol.asyncIterator]: () => ({ next }) };
    },
    release() {
      whole = false;
    },
  };
}

/** Roughly the memory that a value holds. It reads every property, so it serves `snapshot` where no encoder is known. */
function sizeOf(value: unknown, seen = new Set<unknown>()): number {
  if (typeof value === "string" || ArrayBuffer.isView(value)) return 8 + (value as string).length;
  if (typeof value !== "object" || value === null || seen.has(value)) return 8;
  seen.add(value);
  return Object.values(value).reduce<number>((size, field) => size + sizeOf(field, seen), 8);
}
