import { Code, ConnectError } from "@connectrpc/connect";
import { type Fields, GRPC_STATUS, parseContentType, startTimer, statusFields } from "../../../protocol/src/index.ts";
import {
  brokenFrames,
  type ConnectionPool,
  fieldValue,
  type Metadata,
  RequestHead,
  UpstreamCall,
} from "../../../upstream/src/index.ts";
import type { CallSettings } from "../options.ts";
import type { BufferBudget, Holder } from "./buffer-budget.ts";
import type { InboundCall } from "./inbound-call.ts";
import { RequestRelay } from "./request-relay.ts";
import { ResponseRelay } from "./response-relay.ts";

/** What a call needs of the gateway around it. */
export interface CallHost {
  readonly settings: CallSettings;
  readonly budget: BufferBudget;
  /** Throws a `ConnectError` for a method that has no backend. */
  poolFor(method: string): ConnectionPool;
  /** The call has its outcome, though the caller may not have read it yet. */
  ended(call: ForwardedCall): void;
  /** Nothing of the call is left. This follows `ended`. */
  closed(call: ForwardedCall): void;
}

/** The parts that a call has from its metadata on. */
interface Forwarding {
  pool: ConnectionPool;
  upstream: UpstreamCall;
  request: RequestRelay;
  response: ResponseRelay;
}

/** Joins an inbound call to its upstream one. It keeps the deadline, accounts for its memory, and ends exactly once. */
export class ForwardedCall implements Holder {
  readonly #method: string;
  readonly #inbound: InboundCall;
  readonly #host: CallHost;
  readonly #startedAt = performance.now();
  /** In `flushing`, the backend is done and its status waits behind messages. In `ended`, the status is written. */
  #phase: "opening" | "forwarding" | "flushing" | "ended" | "closed" = "opening";
  #forwarding: Forwarding | undefined;
  #requestHeadBytes = 0;
  #trailers: Fields | undefined;
  /** Stops what the phase has running: the collecting of a request, and then the deadline. */
  #release: (() => void) | undefined;

  /** `method` is `/package.Service/Method`. */
  constructor(method: string, inbound: InboundCall, host: CallHost) {
    this.#method = method;
    this.#inbound = inbound;
    this.#host = host;
  }

  get isOver(): boolean {
    return this.#phase === "ended" || this.#phase === "closed";
  }

  /** Has `release` called when the call opens, or ends without having opened. */
  whileOpening(release: () => void): void {
    this.#release = release;
  }

  /** Counts the memory of what has to be collected before the call can open. */
  hold(bytes: number): void {
    if (this.#phase !== "opening") return;
    this.#requestHeadBytes = bytes;
    this.#account();
  }

  /** Sends the call to its backend, or ends it with the reason why not. */
  open(metadata: Metadata): void {
    if (this.#phase !== "opening") return;
    this.#step(() => {
      const pool = this.#host.poolFor(this.#method);
      const codec = parseContentType(metadata.get("content-type")?.[0])?.codec ?? "proto";
      this.#forward(pool, new RequestHead(pool.target, this.#method, codec, metadata));
    });
  }

  /** Passes on bytes of the request. */
  write(chunk: Uint8Array): void {
    this.#step(() => this.#forwarding?.request.write(chunk));
  }

  /** Ends the request. */
  end(): void {
    this.#step(() => this.#forwarding?.request.end());
  }

  /** Lets the response flow again, after the inbound call's `write` returned `false`. */
  drained(): void {
    this.#forwarding?.response.drained();
    this.#step(() => this.#flush());
  }

  /** Ends the call now, with a status of the gateway's own. */
  fail(reason: unknown): void {
    if (this.isOver) return;
    const error = ConnectError.from(reason, Code.Internal);
    this.#finish(trailersOf(error));
    this.#host.settings.onError(error);
  }

  shed(): void {
    const { maxBufferedBytes } = this.#host.settings;
    const message =
      `The gateway has over ${maxBufferedBytes} bytes waiting, and this call held up the most. ` +
      "Read and send without long pauses, or raise its limit on buffered bytes.";
    if (this.isOver) this.cut();
    else this.fail(new ConnectError(message, Code.ResourceExhausted));
  }

  /** Drops the caller, with whatever it has not been sent. */
  cut(): void {
    if (this.#phase === "closed") return;
    this.#inbound.cut();
    this.closed();
  }

  /** Notes that the inbound call is over: delivered, or left by its caller. */
  closed(): void {
    if (this.#phase === "closed") return;
    if (this.#phase !== "ended") this.#stop(statusFields(Code.Canceled));
    this.#phase = "closed";
    this.#account();
    this.#host.settings.onCall({
      method: this.#method,
      code: codeOf(this.#trailers),
      durationMs: performance.now() - this.#startedAt,
      requestBytes: this.#forwarding?.request.receivedBytes ?? 0,
      responseBytes: this.#forwarding?.response.sentBytes ?? 0,
    });
    this.#host.closed(this);
  }

  #forward(pool: ConnectionPool, head: RequestHead): void {
    const { settings } = this.#host;
    const response = new ResponseRelay(this.#inbound, () => brokenFrames(pool.target));
    const upstream: UpstreamCall = new UpstreamCall(pool, head, {
      headers: (fields) => this.#step(() => this.#inbound.headers(fields)),
      data: (chunk) => {
        response.push(chunk);
        this.#step(() => this.#flush());
      },
      trailers: (fields) => this.#step(() => this.#conclude(fields)),
      error: (error) => {
        this.#step(() => this.#conclude(trailersOf(error)));
        settings.onError(error);
      },
      sent: () => this.#step(() => request.sent()),
    });
    const request = new RequestRelay(this.#inbound, upstream, settings, (error) => this.fail(error));
    this.#forwarding = { pool, upstream, request, response };
    this.#requestHeadBytes = head.bytes;
    this.#phase = "forwarding";
    this.#release?.();
    // The backend gets the deadline too, but one that hangs or cannot be reached would not keep it.
    if (head.timeoutMs !== undefined) {
      const passed = (): void => this.#finish(statusFields(Code.DeadlineExceeded, "The deadline passed."));
      this.#release = startTimer(head.timeoutMs, passed);
    }
    upstream.open();
  }

  /** Does a piece of the call's work. What that throws ends this call, and never reaches the shared connection. */
  #step(work: () => void): void {
    try {
      if (!this.isOver) work();
    } catch (error) {
      this.fail(error);
    }
    this.#account();
  }

  /** The messages that came before the backend's end are the caller's, however it ended. */
  #conclude(trailers: Fields): void {
    this.#phase = "flushing";
    this.#trailers = trailers;
    this.#forwarding?.request.stop();
    this.#flush();
  }

  #flush(): void {
    if (!this.#forwarding) return;
    const { pool, upstream, response } = this.#forwarding;
    response.flush();
    if (!this.#trailers) {
      upstream.demand({ unread: response.heldBytes, needed: response.neededBytes, mayGrow: this.#host.budget.isAmple });
    } else if (response.isFlushed) {
      if (response.isIncomplete && codeOf(this.#trailers) === 0) throw brokenFrames(pool.target);
      this.#finish(this.#trailers);
    }
  }

  #finish(trailers: Fields): void {
    this.#stop(trailers);
    try {
      if (this.#forwarding?.response.isBetweenMessages === false && !this.#inbound.heldBytes) this.cut();
      else this.#inbound.end(trailers);
    } catch {
      // Something else in the server has answered the request.
      this.cut();
    }
    this.#account();
  }

  #stop(trailers: Fields): void {
    this.#phase = "ended";
    this.#trailers = trailers;
    this.#release?.();
    this.#forwarding?.upstream.cancel();
    this.#forwarding?.request.stop();
    this.#forwarding?.response.discard();
    this.#host.ended(this);
  }

  #account(): void {
    const { request, response } = this.#forwarding ?? {};
    const parts = [this.#requestHeadBytes, request?.heldBytes, response?.heldBytes, this.#inbound.heldBytes?.()];
    const held = this.isOver ? 0 : parts.reduce<number>((sum, bytes = 0) => sum + bytes, 0);
    this.#host.budget.report(this, this.#phase === "ended" ? this.#inbound.unsentBytes() : held);
  }
}

function trailersOf({ code, rawMessage, metadata }: ConnectError): Fields {
  return [...statusFields(code, rawMessage), ...metadata];
}

/** The code as a client reads it. */
function codeOf(trailers: Fields = []): Code | 0 {
  const text = fieldValue(trailers, GRPC_STATUS) ?? "";
  return /^\d+$/.test(text) && Number(text) <= Code.Unauthenticated ? Number(text) : Code.Unknown;
}
