/** A chunk costs some hundred bytes besides its own, and may keep a larger buffer alive, so small ones are joined. */
const joinBytes = 4096;

/** Bytes that wait their turn. Its memory stays close to its `size`, however small the pieces come. */
export class ByteQueue {
  readonly #chunks: Uint8Array[] = [];
  #size = 0;

  get size(): number {
    return this.#size;
  }

  get chunks(): readonly Uint8Array[] {
    return this.#chunks;
  }

  push(chunk: Uint8Array): void {
    if (chunk.length === 0) return;
    this.#size += chunk.length;
    const last = this.#chunks.at(-1);
    if (!last || last.length + chunk.length > joinBytes) this.#chunks.push(chunk);
    else this.#chunks[this.#chunks.length - 1] = Buffer.concat([last, chunk]);
  }

  /** Takes the oldest chunk, or the first `maxBytes` of it. The queue must not be empty. */
  shift(maxBytes = Infinity): Uint8Array {
    let [chunk] = this.#chunks;
    if (chunk.length > maxBytes) {
      this.#chunks[0] = chunk.subarray(maxBytes);
      chunk = chunk.subarray(0, maxBytes);
    } else {
      this.#chunks.shift();
    }
    this.#size -= chunk.length;
    return chunk;
  }

  /** Takes everything. */
  drain(): Uint8Array[] {
    this.#size = 0;
    return this.#chunks.splice(0);
  }

  clear(): void {
    this.#chunks.length = this.#size = 0;
  }
}
