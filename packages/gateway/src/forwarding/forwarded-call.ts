import { Code, ConnectError } from "@connectrpc/connect";
import {
  COMPRESSED_FLAG,
  checkFrameSize,
  type Fields,
  parseContentType,
  parseTimeout,
  startTimer,
  statusFields,
} from "../../../protocol/src/index.ts";
import { brokenFrames, type ConnectionPool, requestHeaders, UpstreamCall } from "../../../upstream/src/index.ts";
import { FrameChecker } from "./frame-checker.ts";
import type { InboundCall } from "./inbound-call.ts";

/** A larger message flows through as it arrives, and a failure inside it can only cut the connection. */
const holdBytes = 1024 * 1024;

export interface ForwardingSettings {
  readMaxBytes: number;
  onError(error: ConnectError): void;
  /** Called once, however the call ends. */
  onEnd(): void;
}

/** Joins an inbound call to its upstream one. It checks the frames both ways, keeps the deadline, and ends exactly once. */
export class ForwardedCall {
  readonly #inbound: InboundCall;
  readonly #settings: ForwardingSettings;
  readonly #requestFrames: FrameChecker;
  #responseFrames: FrameChecker | undefined;
  #upstream: UpstreamCall | undefined;
  #stopTimer: (() => void) | undefined;
  #over = false;

  constructor(inbound: InboundCall, settings: ForwardingSettings) {
    this.#inbound = inbound;
    this.#settings = settings;
    this.#requestFrames = new FrameChecker(0, (flags, size) => {
      if (flags & ~COMPRESSED_FLAG) throw new ConnectError("The request is not made of gRPC messages.", Code.Internal);
      checkFrameSize(flags, size, settings.readMaxBytes);
    });
  }

  /** Sends the call to a backend. Throws a `ConnectError` if its metadata is not valid. */
  open(pool: ConnectionPool, path: string, metadata: Headers): void {
    this.#keepDeadline(metadata.get("grpc-timeout"));
    const frames = new FrameChecker(holdBytes, (flags) => {
      if (flags & ~COMPRESSED_FLAG) throw brokenFrames(pool.target);
    });
    this.#responseFrames = frames;
    const codec = parseContentType(metadata.get("content-type"))?.codec ?? "proto";
    this.#upstream = new UpstreamCall(pool, requestHeaders(path, codec, metadata), {
      headers: (fields) => this.#inbound.headers(fields),
      data: (chunk) => this.#pass(frames, chunk, this.#inbound),
      trailers: (fields) => {
        const succeeded = fields.some(([name, value]) => name === "grpc-status" && value === "0");
        if (frames.incomplete && succeeded) this.fail(brokenFrames(pool.target));
        else this.#finish(fields);
      },
      error: (error) => this.fail(error),
      drain: () => this.#inbound.resume(),
    });
    this.#upstream.open();
  }

  /** Passes on bytes of the request. Returns `false` when the caller should wait for its `resume`. */
  write(chunk: Uint8Array): boolean {
    return this.#over || !this.#upstream || this.#pass(this.#requestFrames, chunk, this.#upstream);
  }

  /** Ends the request. */
  end(): void {
    if (this.#requestFrames.incomplete)
      this.fail(new ConnectError("The request ended inside a message.", Code.Internal));
    else if (!this.#over) this.#upstream?.end();
  }

  /** Lets the response flow again, after the caller's `write` returned `false`. */
  resume(): void {
    this.#upstream?.resume();
  }

  /** Ends the call with a status of the gateway's own. */
  fail(reason: unknown): void {
    if (this.#over) return;
    const error = ConnectError.from(reason, Code.Internal);
    this.#finish([...statusFields(error.code, error.rawMessage), ...error.metadata]);
    this.#settings.onError(error);
  }

  /** Ends the call because the caller has gone. */
  cancel(): void {
    if (this.#over) return;
    this.#over = true;
    this.#stopTimer?.();
    this.#upstream?.cancel();
    this.#settings.onEnd();
  }

  #finish(trailers: Fields): void {
    if (this.#over) return;
    this.cancel();
    if (this.#responseFrames?.releasedPart) this.#inbound.cut();
    else this.#inbound.end(trailers);
  }

  #pass(frames: FrameChecker, chunk: Uint8Array, to: { write(bytes: Uint8Array): boolean }): boolean {
    try {
      const bytes = frames.pass(chunk);
      return !bytes || to.write(bytes);
    } catch (error) {
      this.fail(error);
      return true;
    }
  }

  /** The backend gets the deadline too, but one that hangs or cannot be reached would not keep it. */
  #keepDeadline(timeout: string | null): void {
    if (timeout === null) return;
    const ms = parseTimeout(timeout);
    if (ms === undefined) {
      throw new ConnectError(
        `The grpc-timeout ${JSON.stringify(timeout)} is not digits and a unit, such as 500m.`,
        Code.Internal,
      );
    }
    this.#stopTimer = startTimer(ms, () => this.#finish(statusFields(Code.DeadlineExceeded, "The deadline passed.")));
  }
}
