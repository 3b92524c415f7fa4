import type { Fields } from "../../../protocol/src/index.ts";

/** The caller's side of a call, over HTTP or a WebSocket. */
export interface InboundCall {
  headers(metadata: Fields): void;
  /** Returns `false` to pause the response until the forwarded call's `resume`. */
  write(frames: Uint8Array): boolean;
  /** Ends the call. With no `headers` before it, this is a trailers-only reply. */
  end(trailers: Fields): void;
  /** Drops the connection, when no status can be sent. */
  cut(): void;
  /** Lets the request flow again, after the forwarded call's `write` returned `false`. */
  resume(): void;
}
