import { Code, ConnectError } from "@connectrpc/connect";
import { COMPRESSED_FLAG, checkFrameSize, startTimer } from "../../../protocol/src/index.ts";
import type { UpstreamCall } from "../../../upstream/src/index.ts";
import type { CallSettings } from "../options.ts";
import { FrameChecker } from "./frame-checker.ts";
import type { InboundCall } from "./inbound-call.ts";

/** What Node may have read of a request by the time that it is paused. */
const pausedBytes = 256 * 1024;

/** Passes a request on to its backend, no faster than that reads it, and notices when the caller stalls. */
export class RequestRelay {
  receivedBytes = 0;
  readonly #inbound: InboundCall;
  readonly #upstream: UpstreamCall;
  readonly #frames: FrameChecker;
  readonly #stallTimeoutMs: number;
  readonly #onStall: (error: ConnectError) => void;
  #phase: "flowing" | "paused" | "over" = "flowing";
  #stopTimer: (() => void) | undefined;

  constructor(
    inbound: InboundCall,
    upstream: UpstreamCall,
    { readMaxBytes, stallTimeoutMs }: CallSettings,
    onStall: (error: ConnectError) => void,
  ) {
    this.#inbound = inbound;
    this.#upstream = upstream;
    this.#stallTimeoutMs = stallTimeoutMs;
    this.#onStall = onStall;
    this.#frames = new FrameChecker(0, (flags, size) => {
      if (flags & ~COMPRESSED_FLAG) throw new ConnectError("The request is not made of gRPC messages.", Code.Internal);
      checkFrameSize(flags, size, readMaxBytes);
    });
    this.#watch();
  }

  get heldBytes(): number {
    return this.#upstream.bufferedBytes + (this.#phase === "paused" ? pausedBytes : 0);
  }

  /** Throws a `ConnectError` for a message that may not pass. */
  write(chunk: Uint8Array): void {
    if (this.#phase === "over" || chunk.length === 0) return;
    this.receivedBytes += chunk.length;
    for (const bytes of this.#frames.pass(chunk)) this.#upstream.write(bytes);
    if (this.#phase === "flowing" && !this.#upstream.hasRoom) {
      this.#phase = "paused";
      this.#inbound.pause();
    }
    this.#watch();
  }

  /** Throws a `ConnectError` if the request is not whole. */
  end(): void {
    if (this.#phase === "over") return;
    if (this.#frames.incomplete) throw new ConnectError("The request ended inside a message.", Code.Internal);
    this.#upstream.end();
    this.stop();
  }

  /** Reads on if the backend has made room. */
  sent(): void {
    if (this.#phase !== "paused" || !this.#upstream.hasRoom) return;
    this.#phase = "flowing";
    this.#watch();
    this.#inbound.resume();
  }

  /** Discards whatever else comes. A browser reads no response until it has sent all of its request. */
  stop(): void {
    if (this.#phase === "paused") this.#inbound.resume();
    this.#phase = "over";
    this.#watch();
  }

  /** The clock runs only while it is the caller's turn. */
  #watch(): void {
    this.#stopTimer?.();
    const isOwed = this.#phase === "flowing" && (!this.#inbound.isLive || this.#frames.incomplete);
    this.#stopTimer = isOwed ? startTimer(this.#stallTimeoutMs, () => this.#stalled()) : undefined;
  }

  #stalled(): void {
    const advice = this.#frames.incomplete ? "Check the connection." : "To rest between messages, use a WebSocket.";
    this.#onStall(stalled(this.#stallTimeoutMs, advice));
  }
}

export function stalled(ms: number, advice: string): ConnectError {
  const message = `The request is unfinished, and nothing of it has come for ${ms / 1000} s. ${advice}`;
  return new ConnectError(message, Code.DeadlineExceeded);
}
