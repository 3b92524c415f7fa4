import type { ConnectError } from "@connectrpc/connect";
import { COMPRESSED_FLAG } from "../../../protocol/src/index.ts";
import { ByteQueue } from "../../../upstream/src/index.ts";
import { FrameChecker } from "./frame-checker.ts";
import type { InboundCall } from "./inbound-call.ts";

/**
 * A larger message flows through as it arrives, and a failure inside it can only cut the connection. A stalled reader can
 * hold this much, which with its window stays under 1 MiB.
 */
const holdBytes = 768 * 1024;
/** What is written cannot be taken back to make room, so it goes in steps. */
const stepBytes = 64 * 1024;

/** Passes a response's messages on to the caller, no faster than that reads them. */
export class ResponseRelay {
  sentBytes = 0;
  readonly #inbound: InboundCall;
  readonly #queue = new ByteQueue();
  readonly #frames: FrameChecker;
  #isBackedUp = false;

  constructor(inbound: InboundCall, brokenFrames: () => ConnectError) {
    this.#inbound = inbound;
    this.#frames = new FrameChecker(holdBytes, (flags) => {
      if (flags & ~COMPRESSED_FLAG) throw brokenFrames();
    });
  }

  get heldBytes(): number {
    return this.#queue.size + this.#frames.heldBytes + (this.#isBackedUp ? this.#inbound.unsentBytes() : 0);
  }

  /** The further bytes without which the caller, who is waiting, can be sent nothing. */
  get neededBytes(): number {
    return this.#isBackedUp ? 0 : this.#frames.awaitedBytes;
  }

  /** Whether every whole message has been written. */
  get isFlushed(): boolean {
    return this.#queue.size === 0;
  }

  /** Whether the backend's bytes so far end inside a message. It is known once they are flushed. */
  get isIncomplete(): boolean {
    return this.#frames.incomplete;
  }

  /** Whether a status can follow what the caller has been sent. */
  get isBetweenMessages(): boolean {
    return !this.#frames.releasedPart;
  }

  push(chunk: Uint8Array): void {
    this.#queue.push(chunk);
  }

  /** Notes that the caller has taken what was written. */
  drained(): void {
    this.#isBackedUp = false;
  }

  /** Writes what the caller has room for. Throws a `ConnectError` at bytes that are not a message. */
  flush(): void {
    while (!this.#isBackedUp && this.#queue.size > 0) {
      for (const bytes of this.#frames.pass(this.#queue.shift(stepBytes))) {
        this.sentBytes += bytes.length;
        this.#isBackedUp = !this.#inbound.write(bytes);
      }
    }
  }

  discard(): void {
    this.#queue.clear();
    this.#frames.discard();
  }
}
