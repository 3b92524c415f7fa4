import { Code, ConnectError } from "@connectrpc/connect";
import { startTimer } from "../../../protocol/src/index.ts";
import type { ConnectionPool } from "../../../upstream/src/index.ts";
import type { CallSettings } from "../options.ts";
import { BufferBudget } from "./buffer-budget.ts";
import { type CallHost, ForwardedCall } from "./forwarded-call.ts";
import type { InboundCall } from "./inbound-call.ts";
import type { Routes } from "./routes.ts";

/** The time that callers get to take their status, once the grace is over. */
const lastWordMs = 1000;

/** The calls in progress: it admits them within the limits, and sees them out when the gateway closes. */
export class ActiveCalls implements CallHost {
  readonly settings: CallSettings;
  readonly budget: BufferBudget;
  readonly #routes: Routes;
  /** The calls that have no outcome yet, and those together with the ones whose outcome is still on its way. */
  readonly #running = new Set<ForwardedCall>();
  readonly #open = new Set<ForwardedCall>();
  #closed: Promise<void> | undefined;
  #onEmpty: (() => void) | undefined;

  constructor(routes: Routes, settings: CallSettings) {
    this.#routes = routes;
    this.settings = settings;
    this.budget = new BufferBudget(settings.maxBufferedBytes);
  }

  /** Starts to track a call to `/service/method`. One that cannot be admitted has ended by the time it is returned. */
  accept(method: string, inbound: InboundCall): ForwardedCall {
    const call = new ForwardedCall(method, inbound, this);
    const { maxCalls } = this.settings;
    this.#open.add(call);
    if (this.#closed) call.fail(shuttingDown());
    else if (this.#running.size >= maxCalls) call.fail(tooManyCalls(maxCalls));
    else this.#running.add(call);
    return call;
  }

  poolFor(method: string): ConnectionPool {
    const pool = this.#routes.find(method);
    if (pool) return pool;
    throw new ConnectError(
      `The gateway has no backend for ${method}. Add a pattern for its service.`,
      Code.Unimplemented,
    );
  }

  ended(call: ForwardedCall): void {
    this.#running.delete(call);
  }

  closed(call: ForwardedCall): void {
    this.#open.delete(call);
    if (this.#open.size === 0) this.#onEmpty?.();
  }

  /** A later call with less grace shortens the wait. */
  async close(graceMs: number): Promise<void> {
    this.#closed ??= new Promise<void>((resolve) => {
      this.#onEmpty = resolve;
      if (this.#open.size === 0) resolve();
    });
    const stopGrace = startTimer(graceMs, () => {
      for (const call of this.#running) call.fail(shuttingDown());
    });
    const stopLastWord = startTimer(graceMs + lastWordMs, () => {
      for (const call of this.#open) call.cut();
    });
    await this.#closed;
    stopGrace();
    stopLastWord();
    for (const pool of this.#routes.pools) pool.close();
  }
}

function shuttingDown(): ConnectError {
  return new ConnectError("The gateway is shutting down. Try again.", Code.Unavailable);
}

function tooManyCalls(maxCalls: number): ConnectError {
  const message = `The gateway is at its limit of ${maxCalls} calls at once. Try again later, or raise the limit.`;
  return new ConnectError(message, Code.ResourceExhausted);
}
