import { Code, ConnectError } from "@connectrpc/connect";
import { type Fields, GRPC_STATUS } from "../../protocol/src/index.ts";
import { ByteQueue } from "./byte-queue.ts";
import type { Connection } from "./connection.ts";
import type { ConnectionPool, QueuedCall } from "./connection-pool.ts";
import { streamBroken } from "./errors.ts";
import { ErrorCode } from "./http2/frames.ts";
import type { Demand } from "./http2/receive-window.ts";
import type { Break, Stream } from "./http2/stream.ts";
import { fieldValue } from "./metadata.ts";
import type { RequestHead } from "./request-head.ts";
import { type ResponseListener, ResponseReader } from "./response-reader.ts";

/** How much of a request may wait to be sent before its writer has to. */
const queueMaxBytes = 64 * 1024;
/** How much of a request is kept once it is sent, until the backend answers, in case it has to be sent again. */
const replayMaxBytes = 256 * 1024;
const maxAttempts = 5;
/** The backend's clock may run a little ahead of ours. */
const deadlineSlackMs = 5;

/** What happens on an upstream call. */
export interface UpstreamListener extends ResponseListener {
  /** Some of the request has gone out, so `bufferedBytes` and `hasRoom` may have changed. */
  sent(): void;
}

/**
 * One native gRPC request and its response. A stream that the backend refuses, as it does around a GOAWAY, was never
 * processed (RFC 9113, 8.7), so it is sent again whatever the method.
 */
export class UpstreamCall implements QueuedCall {
  readonly head: RequestHead;
  readonly #pool: ConnectionPool;
  readonly #listener: UpstreamListener;
  readonly #response: ResponseReader;
  #stream: Stream | undefined;
  /** The connection that the call has to itself, until the backend has shown that it takes its metadata. */
  #lone: Connection | undefined;
  /** The whole request so far, or `undefined` once it cannot be sent again. */
  #replay: ByteQueue | undefined = new ByteQueue();
  #requestEnded = false;
  #attempts = 0;
  #over = false;

  constructor(pool: ConnectionPool, head: RequestHead, listener: UpstreamListener) {
    this.head = head;
    this.#pool = pool;
    this.#listener = listener;
    this.#response = new ResponseReader(pool.target, {
      headers: (metadata) => {
        this.#accepted();
        listener.headers(metadata);
      },
      data: (chunk) => this.#over || listener.data(chunk),
      trailers: (metadata) => this.#finish(metadata),
      error: (error) => this.fail(error),
    });
  }

  /** The bytes of the request that are in memory. */
  get bufferedBytes(): number {
    return (this.#replay ?? this.#stream?.queue)?.size ?? 0;
  }

  /** Whether the writer may go on. If not, it should ask again at `sent`. */
  get hasRoom(): boolean {
    return ((this.#stream?.queue ?? this.#replay)?.size ?? 0) < queueMaxBytes;
  }

  /** Asks the pool for a stream. What is written meanwhile waits for it. */
  open(): void {
    this.#pool.enqueue(this);
  }

  write(bytes: Uint8Array): void {
    this.#replay?.push(bytes);
    this.#stream?.write(bytes);
  }

  end(): void {
    this.#requestEnded = true;
    this.#stream?.end();
  }

  /** Lets more of the response come. Without this, it stops when its window is used up. */
  demand(demand: Demand): void {
    this.#stream?.demand(demand);
  }

  /** Stops the call wherever it is. The listener hears nothing more. */
  cancel(): void {
    if (this.#over) return;
    this.#over = true;
    this.#replay = undefined;
    if (this.#stream) this.#stream.reset(ErrorCode.Cancel);
    else this.#pool.dequeue(this);
  }

  fail(error: ConnectError): void {
    if (this.#over) return;
    this.cancel();
    this.#listener.error(error);
  }

  start(connection: Connection, alone: boolean): void {
    this.#attempts++;
    this.#lone = alone ? connection : undefined;
    const stream = connection.open(
      this.head.encode(),
      {
        headers: (fields, end) => {
          this.#replay = undefined;
          this.#response.headers(fields, end);
        },
        data: (bytes, end) => this.#response.data(bytes, end),
        broken: (why) => this.#onBreak(why),
        sent: () => {
          if (this.#replay && this.#replay.size - stream.queue.size > replayMaxBytes) this.#replay = undefined;
          this.#listener.sent();
        },
      },
      alone,
    );
    this.#stream = stream;
    for (const chunk of this.#replay?.chunks ?? []) stream.write(chunk);
    if (this.#requestEnded) stream.end();
  }

  #accepted(): void {
    if (!this.#lone || !this.#stream) return;
    this.#lone.share(this.#stream);
    this.#lone = undefined;
    this.#pool.accepted(this.head);
  }

  #finish(trailers: Fields): void {
    if (this.#over) return;
    if (fieldValue(trailers, GRPC_STATUS) === "0") this.#accepted();
    this.cancel();
    this.#listener.trailers(trailers);
  }

  #onBreak(why: Break): void {
    if (why.kind === "refused" && this.#replay && this.#attempts < maxAttempts) {
      this.#stream = undefined;
      this.open();
    } else if (why.kind === "reset" && this.head.remainingMs < deadlineSlackMs) {
      // PROTOCOL-HTTP2.md, "Client Cancellation": this is how a server ends a call whose time is up.
      this.fail(new ConnectError("The deadline passed.", Code.DeadlineExceeded));
    } else if (why.kind === "lost" && this.#lone) {
      const { rawMessage, code } = streamBroken(this.#pool.target, why);
      const hint = `It may also take less than the call's ${this.head.bytes} bytes of metadata, cookies included.`;
      this.fail(new ConnectError(`${rawMessage} ${hint}`, code));
    } else {
      this.fail(streamBroken(this.#pool.target, why));
    }
  }
}
