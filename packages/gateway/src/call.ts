import { Code, ConnectError } from "@connectrpc/connect";
import {
  COMPRESSED_FLAG,
  checkFrameSize,
  parseContentType,
  parseTimeout,
  startTimer,
  statusFields,
} from "../../protocol/src/index.ts";
import { brokenFrames } from "./backend-errors.ts";
import { Exchange } from "./exchange.ts";
import { FrameGate } from "./frame-gate.ts";
import { backendHeaders, type Fields } from "./metadata.ts";
import type { Pool } from "./pool.ts";

/** A larger message flows through as it arrives, and a failure inside it can only cut the connection. */
const holdBytes = 1024 * 1024;

/** The caller's side of a call, over HTTP or a WebSocket. */
export interface Caller {
  headers(metadata: Fields): void;
  /** Returns `false` to pause the response until the call's `resume`. */
  write(frames: Uint8Array): boolean;
  /** Ends the call. With no `headers` before it, this is a trailers-only reply. */
  end(trailers: Fields): void;
  /** Drops the connection, when no status can be sent. */
  cut(): void;
  /** Lets the request flow again, after the call's `write` returned `false`. */
  resume(): void;
}

export interface CallSettings {
  readMaxBytes: number;
  onError(error: ConnectError): void;
  /** Called once, however the call ends. */
  onEnd(): void;
}

/** One call through the gateway: it checks the frames both ways, keeps the deadline, and ends exactly once. */
export class Call {
  readonly #caller: Caller;
  readonly #settings: CallSettings;
  readonly #requestGate: FrameGate;
  #responseGate: FrameGate | undefined;
  #exchange: Exchange | undefined;
  #stopTimer: (() => void) | undefined;
  #over = false;

  constructor(caller: Caller, settings: CallSettings) {
    this.#caller = caller;
    this.#settings = settings;
    this.#requestGate = new FrameGate(0, (flags, size) => {
      if (flags & ~COMPRESSED_FLAG) throw new ConnectError("The request is not made of gRPC messages.", Code.Internal);
      checkFrameSize(flags, size, settings.readMaxBytes);
    });
  }

  /** Sends the call to a backend. Throws a `ConnectError` if its metadata is not valid. */
  open(pool: Pool, path: string, metadata: Headers): void {
    this.#keepDeadline(metadata.get("grpc-timeout"));
    const gate = new FrameGate(holdBytes, (flags) => {
      if (flags & ~COMPRESSED_FLAG) throw brokenFrames(pool.target);
    });
    this.#responseGate = gate;
    const codec = parseContentType(metadata.get("content-type"))?.codec ?? "proto";
    this.#exchange = new Exchange(pool, backendHeaders(path, codec, metadata), {
      headers: (fields) => this.#caller.headers(fields),
      data: (chunk) => this.#pass(gate, chunk, this.#caller),
      trailers: (fields) => {
        const succeeded = fields.some(([name, value]) => name === "grpc-status" && value === "0");
        if (gate.incomplete && succeeded) this.fail(brokenFrames(pool.target));
        else this.#finish(fields);
      },
      error: (error) => this.fail(error),
      drain: () => this.#caller.resume(),
    });
    pool.borrow(this.#exchange);
  }

  /** Passes on bytes of the request. Returns `false` when the caller should wait for its `resume`. */
  write(chunk: Uint8Array): boolean {
    return this.#over || !this.#exchange || this.#pass(this.#requestGate, chunk, this.#exchange);
  }

  /** Ends the request. */
  end(): void {
    if (this.#requestGate.incomplete) this.fail(new ConnectError("The request ended inside a message.", Code.Internal));
    else if (!this.#over) this.#exchange?.end();
  }

  /** Lets the response flow again, after the caller's `write` returned `false`. */
  resume(): void {
    this.#exchange?.resume();
  }

  /** Ends the call with a status of the gateway's own. */
  fail(reason: unknown): void {
    if (this.#over) return;
    const error = ConnectError.from(reason, Code.Internal);
    this.#finish(statusFields(error.code, error.rawMessage));
    this.#settings.onError(error);
  }

  /** Ends the call because the caller has gone. */
  cancel(): void {
    if (this.#over) return;
    this.#over = true;
    this.#stopTimer?.();
    this.#exchange?.cancel();
    this.#settings.onEnd();
  }

  #finish(trailers: Fields): void {
    if (this.#over) return;
    this.cancel();
    if (this.#responseGate?.releasedPart) this.#caller.cut();
    else this.#caller.end(trailers);
  }

  #pass(gate: FrameGate, chunk: Uint8Array, to: { write(bytes: Uint8Array): boolean }): boolean {
    try {
      const bytes = gate.pass(chunk);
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
