import { Code, ConnectError } from "@connectrpc/connect";
import { startTimer } from "../../../protocol/src/index.ts";
import { ForwardedCall } from "./forwarded-call.ts";
import type { InboundCall } from "./inbound-call.ts";
import type { Routes } from "./routes.ts";

/** A call that has been accepted. On a socket, its metadata comes later. */
export interface AcceptedCall {
  call: ForwardedCall;
  /** Sends the call to its backend, or ends it with the reason why not. */
  open(metadata: Headers): void;
}

/** The calls in progress: it connects each to its backend, and sees them out when the gateway closes. */
export class ActiveCalls {
  readonly #routes: Routes;
  readonly #readMaxBytes: number;
  readonly #onError: (error: ConnectError) => void;
  readonly #calls = new Set<ForwardedCall>();
  #closed: Promise<void> | undefined;
  #onEmpty: (() => void) | undefined;

  constructor(routes: Routes, readMaxBytes: number, onError: (error: ConnectError) => void) {
    this.#routes = routes;
    this.#readMaxBytes = readMaxBytes;
    this.#onError = onError;
  }

  /** Starts to track a call to `/service/method`. */
  accept(path: string, inbound: InboundCall): AcceptedCall {
    const admitted = !this.#closed;
    const call = new ForwardedCall(inbound, {
      readMaxBytes: this.#readMaxBytes,
      onError: this.#onError,
      onEnd: () => {
        this.#calls.delete(call);
        if (this.#calls.size === 0) this.#onEmpty?.();
      },
    });
    this.#calls.add(call);

    const open = (metadata: Headers): void => {
      if (!this.#calls.has(call)) return;
      try {
        if (!admitted) throw shuttingDown();
        const pool = this.#routes.find(path);
        if (!pool) {
          throw new ConnectError(
            `The gateway has no backend for ${path}. Add a pattern for its service.`,
            Code.Unimplemented,
          );
        }
        call.open(pool, path, metadata);
      } catch (error) {
        call.fail(error);
      }
    };
    return { call, open };
  }

  /** A later call with less grace shortens the wait. */
  async close(graceMs: number): Promise<void> {
    this.#closed ??= new Promise<void>((resolve) => {
      this.#onEmpty = resolve;
      if (this.#calls.size === 0) resolve();
    });
    const stopTimer = startTimer(graceMs, () => {
      for (const call of this.#calls) call.fail(shuttingDown());
    });
    await this.#closed;
    stopTimer();
    for (const pool of this.#routes.pools) pool.close();
  }
}

function shuttingDown(): ConnectError {
  return new ConnectError("The gateway is shutting down. Try again.", Code.Unavailable);
}
