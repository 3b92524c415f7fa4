import type { ConnectError } from "@connectrpc/connect";

/** One attempt at a call, as bytes. */
export interface WireRequest {
  /** The method's URL. It is relative if the channel's `baseUrl` is. */
  url: string;
  /** The request metadata, content type included. Call it at the moment of sending: it stamps the time that is left. */
  header(): Headers;
  /**
   * Whole frames, each encoded when it is asked for. If the iterable throws, the call has already failed and `signal`
   * has aborted. The channel closes the caller's own iterable, so a wire may just stop reading.
   */
  body: Uint8Array<ArrayBuffer>[] | AsyncIterable<Uint8Array<ArrayBuffer>>;
  /** Aborts if the attempt ends before `read` has reported the end. The wire must then release all that it holds. */
  signal: AbortSignal;
  /** Runs `release` when the attempt ends in any way, or at once if it has. It costs less than a listener. */
  onEnd(release: () => void): void;
  /** The channel's limit on one message, for a wire that has to bound a queue. The channel enforces it. */
  readMaxBytes: number;
}

/** The response, from the moment that its headers are in. */
export interface WireResponse {
  /** The response metadata. It holds `grpc-status` if the response is trailers-only. */
  header: Headers;
  /** The next chunk of the frames after the headers, cut anywhere, or `undefined` at the end. One read at a time. */
  read(): Promise<Uint8Array | undefined>;
  /** The chunks are base64. */
  text?: boolean;
  /** The error to report unless a status in the trailers overrules it. Default: by the status in `header`, if any. */
  fault?: ConnectError;
}

/**
 * Carries bytes, and fails with a `ConnectError`. Frames, status, deadlines and limits are the channel's business.
 * After an abort the channel ignores how the wire's promises settle, and whether they do.
 */
export type Wire = (request: WireRequest) => Promise<WireResponse>;

/** A wire that can send and receive at once, from `webSocket()` in `protolane/websocket`. Its fields are private. */
export interface Duplex {
  /** Carries client-streaming and bidirectional calls, always in the binary format. */
  readonly wire: Wire;
  /** Whether it carries server streams too. */
  readonly serverStreams?: boolean;
}
