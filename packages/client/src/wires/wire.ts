/** The pieces of a request's body. Those of an iterable are each encoded when they are asked for. */
export type Body = Uint8Array<ArrayBuffer>[] | AsyncIterable<Uint8Array<ArrayBuffer>>;

/** One attempt at a call, as bytes. */
export interface WireRequest {
  /** It is relative if the channel's `baseUrl` is. */
  url: string;
  /** The HTTP method, on a wire that has a choice. Default: `POST`. */
  method?: string;
  /** The request's headers. Call it at the moment of sending: it stamps the time that is left. */
  header(): Headers;
  /**
   * If the iterable throws, the call has already failed and `signal` has aborted. The channel closes the caller's own
   * iterable, so a wire may just stop reading.
   */
  body: Body;
  /** The body is to travel as a base64 string, for a `fetch` that cannot carry bytes. */
  text?: boolean;
  /** Aborts if the attempt ends before `read` has reported the end. The wire must then release all that it holds. */
  signal: AbortSignal;
  /** Runs `release` when the attempt ends in any way, or at once if it has. It costs less than a listener. */
  onEnd(release: () => void): void;
  /** The channel's limit on one message, for a wire that has to bound a queue. The protocol enforces it. */
  readMaxBytes: number;
}

/** The response, from the moment that its headers are in. */
export interface WireResponse {
  header: Headers;
  /** The next chunk of the body, cut anywhere, or `undefined` at the end. One read at a time. */
  read(): Promise<Uint8Array | undefined>;
  /** The HTTP response, on a wire that has one. An error that it explains keeps it as `cause`. */
  http?: Pick<Response, "status">;
}

/**
 * Carries bytes, whatever they mean, and fails with a `ConnectError`. After an abort the channel ignores how the wire's
 * promises settle, and whether they do.
 */
export type Wire = (request: WireRequest) => Promise<WireResponse>;

/** A wire that can send and receive at once, from `webSocket()` in `protolane/websocket`. Its fields are private. */
export interface Duplex {
  /** Carries client-streaming and bidirectional calls, always in the binary format. */
  readonly wire: Wire;
  /** Whether it carries server streams too. */
  readonly serverStreams?: boolean;
}
