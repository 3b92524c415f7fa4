import { type ClientHttp2Session, type ClientHttp2Stream, constants, type OutgoingHttpHeaders } from "node:http2";
import { Code, ConnectError } from "@connectrpc/connect";
import { type Fields, GRPC_STATUS } from "../../protocol/src/index.ts";
import type { ConnectionPool, QueuedCall } from "./connection-pool.ts";
import { connectionLost, notGrpc, streamReset } from "./errors.ts";
import { responseMetadata } from "./metadata.ts";

/** How much of a request is kept until the backend answers, in case it has to be sent again. */
const replayBytes = 256 * 1024;
const replayChunks = 1024;
const maxAttempts = 5;

/** What happens on an upstream call. `trailers` or `error` comes last. */
export interface UpstreamListener {
  headers(metadata: Fields): void;
  /** Returns `false` to pause the response until `resume`. */
  data(chunk: Uint8Array): boolean;
  trailers(metadata: Fields): void;
  error(error: ConnectError): void;
  /** There is room again, after `write` returned `false`. */
  drain(): void;
}

/**
 * One native gRPC request and its response. A stream that the backend refuses, as it does around a GOAWAY, was never
 * processed (RFC 9113, 8.7), so it is sent again whatever the method.
 */
export class UpstreamCall implements QueuedCall {
  readonly #pool: ConnectionPool;
  readonly #headers: OutgoingHttpHeaders;
  readonly #listener: UpstreamListener;
  /** Resets the stream. Node's `close()` would end the request first, and the backend would take it for complete. */
  readonly #reset = new AbortController();
  #stream: ClientHttp2Stream | undefined;
  /** The whole request so far, or `undefined` once it cannot be sent again. */
  #request: Uint8Array[] | undefined = [];
  #requestBytes = 0;
  #requestEnded = false;
  #attempts = 0;
  #over = false;

  constructor(pool: ConnectionPool, headers: OutgoingHttpHeaders, listener: UpstreamListener) {
    this.#pool = pool;
    this.#headers = headers;
    this.#listener = listener;
  }

  /** Asks the pool for a stream. What is written meanwhile waits for it. */
  open(): void {
    this.#pool.enqueue(this);
  }

  /** Sends bytes of the request. Returns `false` when the writer should wait for `drain`. */
  write(bytes: Uint8Array): boolean {
    this.#request?.push(bytes);
    this.#requestBytes += bytes.length;
    const small = this.#requestBytes <= replayBytes && (this.#request?.length ?? 0) <= replayChunks;
    if (!this.#stream) return small;
    if (!small) this.#request = undefined;
    return !this.#stream.writable || this.#stream.write(bytes);
  }

  end(): void {
    this.#requestEnded = true;
    this.#stream?.end();
  }

  resume(): void {
    this.#stream?.resume();
  }

  /** Stops the call wherever it is. The listener hears nothing more. */
  cancel(): void {
    if (this.#over) return;
    this.#over = true;
    this.#pool.dequeue(this);
    this.#drop();
  }

  #drop(): void {
    if (this.#stream && !this.#stream.closed) this.#reset.abort();
    else this.#stream?.destroy();
  }

  fail(error: ConnectError): void {
    if (this.#over) return;
    this.cancel();
    this.#listener.error(error);
  }

  start(session: ClientHttp2Session, release: () => void): void {
    let stream: ClientHttp2Stream;
    try {
      stream = session.request(this.#headers, { signal: this.#reset.signal });
    } catch (cause) {
      queueMicrotask(release);
      this.fail(ConnectError.from(cause, Code.Internal));
      return;
    }
    this.#stream = stream;
    this.#attempts++;
    this.#listen(stream, session);
    stream.once("close", release);

    for (const bytes of this.#request ?? []) stream.write(bytes);
    if (this.#requestEnded) stream.end();
    else if (!stream.writableNeedDrain) this.#listener.drain();
  }

  #listen(stream: ClientHttp2Stream, session: ClientHttp2Session): void {
    const settle = (): void => {
      if (this.#over || this.#stream !== stream) return;
      const refused = stream.rstCode === constants.NGHTTP2_REFUSED_STREAM;
      if (refused && this.#request && this.#attempts < maxAttempts) {
        this.#stream = undefined;
        this.open();
        return;
      }
      const { target } = this.#pool;
      // When the socket goes, Node closes each stream as if the backend had cancelled it.
      const lost = session.destroyed && stream.rstCode !== constants.NGHTTP2_NO_ERROR;
      this.fail(lost ? connectionLost(target) : streamReset(target, stream.rstCode ?? 0));
    };
    const finish = (metadata: Fields): void => {
      // Messages that wait for a slow reader go out first. The stream's window bounds them.
      while (stream.read() !== null);
      if (this.#over) return;
      this.#over = true;
      // By then a complete stream has closed by itself. Servers take a reset after every call for an attack.
      setImmediate(() => this.#drop());
      this.#listener.trailers(metadata);
    };

    stream.on("response", (headers, _flags, raw: string[] = []) => {
      this.#request = undefined;
      if (this.#over) return;
      if (GRPC_STATUS in headers) return finish(responseMetadata(raw));
      const error = notGrpc(this.#pool.target, headers);
      if (error) return this.fail(error);
      this.#listener.headers(responseMetadata(raw));
      stream.on("data", (chunk: Buffer) => {
        if (!this.#over && !this.#listener.data(chunk)) stream.pause();
      });
    });
    stream.on("trailers", (trailers, _flags, raw: string[] = []) => {
      if (GRPC_STATUS in trailers) finish(responseMetadata(raw));
    });
    stream.on("drain", () => this.#listener.drain());
    // "close" follows, and the reset code says what happened.
    stream.on("error", () => {});
    stream.on("end", () => setImmediate(settle));
    stream.on("close", settle);
  }
}
