/** Turns events, such as clicks, into the async iterable that a stream of messages is. It has one reader. */
export class Queue<T> implements AsyncIterable<T> {
  #items: T[] = [];
  #ended = false;
  #wake = (): void => {};

  push(item: T): void {
    this.#items.push(item);
    this.#wake();
  }

  /** Ends the iteration, after the items that are still waiting. */
  end(): void {
    this.#ended = true;
    this.#wake();
  }

  async *[Symbol.asyncIterator](): AsyncIterator<T> {
    while (this.#items.length > 0 || !this.#ended) {
      if (this.#items.length > 0) yield* this.#items.splice(0);
      else await new Promise<void>((resolve) => (this.#wake = resolve));
    }
  }
}
