/** Values that one side pushes and the other iterates. */
export interface Queue<T> extends AsyncIterable<T> {
  push(value: T): void;
  /** Ends the iteration after the values that wait. */
  end(): void;
}

/** Creates a queue without a bound. If `signal` aborts before all of it has been read, reading throws the reason. */
export function createQueue<T>(signal?: AbortSignal): Queue<T> {
  const values: T[] = [];
  let ended = false;
  let wake = (): void => {};
  signal?.addEventListener("abort", () => wake());
  return {
    push(value) {
      values.push(value);
      wake();
    },
    end() {
      ended = true;
      wake();
    },
    async *[Symbol.asyncIterator]() {
      while (values.length > 0 || !ended) {
        signal?.throwIfAborted();
        if (values.length > 0) yield* values.splice(0);
        else await new Promise<void>((resolve) => (wake = resolve));
      }
    },
  };
}
