import type { Fields } from "../../../protocol/src/index.ts";

/** The caller's side of a call, over HTTP or a WebSocket. */
export interface InboundCall {
  /** Whether the request may rest between messages for as long as it likes. */
  readonly isLive: boolean;
  /** The bytes of the response that have been written, and are still in this process. */
  unsentBytes(): number;
  /** What it has taken and not written. Only one that waits for whole messages has this, and it can end inside one. */
  heldBytes?(): number;
  headers(metadata: Fields): void;
  /** Returns `false` to pause the response until the forwarded call's `drained`. */
  write(frames: Uint8Array): boolean;
  /** Ends the call, and discards the rest of its request. With no `headers` before it, this is a trailers-only reply. */
  end(trailers: Fields): void;
  /** Drops the connection, when no status can be sent. */
  cut(): void;
  /** Stops reading the request, until `resume`. */
  pause(): void;
  resume(): void;
}
