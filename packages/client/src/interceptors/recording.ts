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
export function record(source: AsyncIterable<object>): Recording {
  const iterator = source[Symbol.asyncIterator]();
  /** Promises, so that a read which a failed attempt left waiting goes to the next attempt and is not lost. */
  const results: Promise<IteratorResult<object>>[] = [];
  let whole = true;
  let size = 0;

  // A producer may reuse one object or buffer for all its messages, so what is kept must be a copy.
  function copy(value: unknown): unknown {
    size += 8 + (typeof value === "string" || value instanceof Uint8Array ? value.length : 0);
    if (typeof value !== "object" || value === null) return value;
    if (ArrayBuffer.isView(value)) return new Uint8Array(value as Uint8Array);
    if (Array.isArray(value)) return value.map(copy);
    const fields = Object.fromEntries(Object.entries(value).map(([key, field]) => [key, copy(field)]));
    // An instance of a class may have further fields behind getters.
    return Object.getPrototypeOf(value) === Object.prototype ? fields : value;
  }

  async function pull(): Promise<IteratorResult<object>> {
    const result = await iterator.next();
    if (result.done || !whole) return result;
    const value = copy(result.value) as object;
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
