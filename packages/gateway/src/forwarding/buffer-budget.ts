/** Past this, waiting longer does not make a holder the likelier to go, so that the few bytes of an old call are safe. */
const longestWaitMs = 2000;

/** Something that has bytes waiting in memory, and can be made to give them up. */
export interface Holder {
  /** Ends it. It must then report less, at the latest when asked a second time. */
  shed(): void;
}

/**
 * The bytes that all calls have waiting. Over the limit it sheds by size and by how long those bytes have stood still,
 * so that the calls which fill the memory end, and not the one that happens to need the last byte.
 */
export class BufferBudget {
  readonly #maxBytes: number;
  readonly #shares = new Map<Holder, { bytes: number; since: number }>();
  #bytes = 0;
  #isShedding = false;

  constructor(maxBytes: number) {
    this.#maxBytes = maxBytes;
  }

  /** Whether there is enough to spare for larger windows. */
  get isAmple(): boolean {
    return this.#bytes < this.#maxBytes / 4;
  }

  /** Notes what a holder has now. This may shed any holder, that one too. */
  report(holder: Holder, bytes: number): void {
    const { bytes: before = 0, since = 0 } = this.#shares.get(holder) ?? {};
    if (bytes === before) return;
    this.#bytes += bytes - before;
    const now = performance.now();
    // The mean wait of its bytes: new ones have not waited, and any that leave show that the rest are moving.
    const waitMs = bytes > before ? (waitSince(since, now) * before) / bytes : 0;
    if (bytes === 0) this.#shares.delete(holder);
    else this.#shares.set(holder, { bytes, since: now - waitMs });
    if (this.#bytes > this.#maxBytes && !this.#isShedding) this.#shed();
  }

  #shed(): void {
    this.#isShedding = true;
    while (this.#bytes > this.#maxBytes) this.#worstHolder().shed();
    this.#isShedding = false;
  }

  #worstHolder(): Holder {
    const now = performance.now();
    let worst: Holder | undefined;
    let worstWeight = -1;
    for (const [holder, { bytes, since }] of this.#shares) {
      const weight = bytes * (1 + waitSince(since, now));
      if (weight > worstWeight) [worst, worstWeight] = [holder, weight];
    }
    return worst as Holder;
  }
}

function waitSince(since: number, now: number): number {
  return Math.min(now - since, longestWaitMs);
}
