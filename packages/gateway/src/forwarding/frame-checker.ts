import { PREFIX_BYTES } from "../../../protocol/src/index.ts";
import { ByteQueue } from "../../../upstream/src/index.ts";

/**
 * Follows the frames of a body as it passes, without assembling them. It holds back the start of a frame of up to
 * `holdBytes`, which is of no use to the reader yet, so that a status can still follow if the rest never comes.
 */
export class FrameChecker {
  readonly #holdBytes: number;
  readonly #check: (flags: number, size: number) => void;
  readonly #prefix = Buffer.allocUnsafe(PREFIX_BYTES);
  #prefixBytes = 0;
  #size = 0;
  #missing = 0;
  readonly #held = new ByteQueue();
  #releasedPart = false;

  /** `check` sees each prefix before any of its frame passes, and may throw. */
  constructor(holdBytes: number, check: (flags: number, size: number) => void) {
    this.#holdBytes = holdBytes;
    this.#check = check;
  }

  /** Whether the bytes taken in end inside a frame. */
  get incomplete(): boolean {
    return this.#prefixBytes > 0;
  }

  /** Whether the bytes let out end inside a frame. */
  get releasedPart(): boolean {
    return this.#releasedPart;
  }

  get heldBytes(): number {
    return this.#held.size;
  }

  /** The bytes that the frame which is held back still lacks. */
  get awaitedBytes(): number {
    return this.#releasedPart ? 0 : this.#missing;
  }

  /** Takes the next chunk, and returns those that may go on. */
  pass(chunk: Uint8Array): Uint8Array[] {
    const boundary = this.#scan(chunk);
    this.#releasedPart = this.#prefixBytes === PREFIX_BYTES && this.#size > this.#holdBytes;
    const end = this.#releasedPart ? chunk.length : boundary;
    if (end === chunk.length && this.#held.size === 0) return [chunk];
    this.#held.push(chunk.subarray(0, end));
    const ready = end > 0 ? this.#held.drain() : [];
    this.#held.push(chunk.subarray(end));
    return ready;
  }

  /** Lets go of what is held back. */
  discard(): void {
    this.#held.clear();
  }

  /** Returns where the last frame that ends in this chunk does so, or 0. */
  #scan(chunk: Uint8Array): number {
    let boundary = 0;
    for (let at = 0; at < chunk.length; ) {
      if (this.#prefixBytes < PREFIX_BYTES) {
        this.#prefix[this.#prefixBytes++] = chunk[at++];
        if (this.#prefixBytes < PREFIX_BYTES) continue;
        this.#size = this.#missing = this.#prefix.readUInt32BE(1);
        this.#check(this.#prefix[0], this.#size);
      }
      const taken = Math.min(this.#missing, chunk.length - at);
      at += taken;
      this.#missing -= taken;
      if (this.#missing === 0) {
        this.#prefixBytes = 0;
        boundary = at;
      }
    }
    return boundary;
  }
}
