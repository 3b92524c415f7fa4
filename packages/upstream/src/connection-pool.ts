import type { ConnectError } from "@connectrpc/connect";
import { Backoff } from "./backoff.ts";
import { Connection } from "./connection.ts";
import { metadataTooLarge, noRoom } from "./errors.ts";
import { PingAllowance } from "./keep-alive.ts";
import { MetadataLimit } from "./metadata-limit.ts";
import type { RequestHead } from "./request-head.ts";
import type { Target } from "./target.ts";

/** How many connections may stand at the backend's stream limit. The others are bounded by the calls that they carry. */
const maxFullConnections = 128;
const maxWaitMs = 30_000;
/** How recently a backend must have spoken to count as reachable without a new connection. */
const freshSeconds = 3;

/** A call that needs room on a connection. */
export interface QueuedCall {
  readonly head: RequestHead;
  start(connection: Connection, alone: boolean): void;
  fail(error: ConnectError): void;
}

/**
 * The connections to one backend. Calls share a connection while it has room. Then another one opens, because a queued
 * call could wait for ever behind streams that never end.
 */
export class ConnectionPool {
  readonly target: Target;
  readonly #connections = new Set<Connection>();
  readonly #waiting = new Map<QueuedCall, NodeJS.Timeout>();
  readonly #backoff = new Backoff();
  readonly #pings = new PingAllowance();
  readonly #metadataLimit = new MetadataLimit();
  /** The one connection that is being made, and the health checks that wait for it. */
  #attempt: { connection: Connection; checks: ((reached: boolean) => void)[] } | undefined;

  constructor(target: Target) {
    this.target = target;
  }

  enqueue(call: QueuedCall): void {
    if (this.#place(call) === "placed") return;
    const giveUp = (): void => {
      this.dequeue(call);
      call.fail(noRoom(this.target));
    };
    this.#waiting.set(call, setTimeout(giveUp, maxWaitMs));
    this.#grow();
  }

  dequeue(call: QueuedCall): void {
    clearTimeout(this.#waiting.get(call));
    this.#waiting.delete(call);
  }

  /** Notes that the backend has taken the metadata of a call that went alone. */
  accepted(head: RequestHead): void {
    this.#metadataLimit.prove(head);
    this.#dispatch();
  }

  /** Whether the backend has spoken just now, or else greets a new connection. */
  async isReachable(): Promise<boolean> {
    const ready = [...this.#connections].filter(({ phase }) => phase === "ready");
    if (ready.some(({ silence }) => silence < freshSeconds)) return true;
    if (this.#backoff.error) return false;
    for (const connection of ready) if (connection.calls === 0) connection.close();
    return new Promise((resolve) => this.#connect().checks.push(resolve));
  }

  close(): void {
    for (const connection of this.#connections) connection.close();
  }

  /** Starts or refuses a call if that can be done now. `crowded` means that there is room, but only beside others. */
  #place(call: QueuedCall): "placed" | "crowded" | "no room" {
    let outcome: "crowded" | "no room" = "no room";
    for (const connection of this.#connections) {
      if (!connection.hasRoom) continue;
      const { metadataBytes } = connection.limits;
      const alone = metadataBytes === undefined && !this.#metadataLimit.isProven(call.head);
      if (alone && connection.calls > 0) {
        outcome = "crowded";
        continue;
      }
      this.dequeue(call);
      if (metadataBytes === undefined || call.head.bytes <= metadataBytes) call.start(connection, alone);
      else call.fail(metadataTooLarge(call.head, metadataBytes, `the gRPC backend at ${this.target.name}`));
      return "placed";
    }
    return outcome;
  }

  #dispatch(): void {
    for (const call of this.#waiting.keys()) if (this.#place(call) === "no room") break;
    if (this.#waiting.size > 0) this.#grow();
  }

  /** Opens a connection for the calls that wait, if one would help. */
  #grow(): void {
    if (this.#attempt) return;
    const full = [...this.#connections].filter(({ isFull }) => isFull);
    // A limit of zero is a backend that takes no calls for now, and more connections would not change that.
    if (full.length >= maxFullConnections || full.some(({ limits }) => limits.streams === 0)) return;
    const { error } = this.#backoff;
    if (error) this.#failWaiting(error);
    else this.#connect();
  }

  #connect(): { checks: ((reached: boolean) => void)[] } {
    if (this.#attempt) return this.#attempt;
    const connection: Connection = new Connection(this.target, this.#pings, {
      changed: () => this.#onChange(connection),
      worked: () => this.#backoff.succeeded(),
      failed: (error, wasReady) => {
        this.#backoff.failed(error);
        if (!wasReady) this.#failWaiting(error);
      },
    });
    this.#connections.add(connection);
    this.#attempt = { connection, checks: [] };
    return this.#attempt;
  }

  #onChange(connection: Connection): void {
    if (connection.phase === "closed") this.#connections.delete(connection);
    if (this.#attempt?.connection === connection) {
      // Later, since a backend that turns connections away says so right after its greeting.
      for (const check of this.#attempt.checks) queueMicrotask(() => check(connection.phase === "ready"));
      this.#attempt = undefined;
    }
    if (this.#waiting.size > 0) this.#dispatch();
  }

  #failWaiting(error: ConnectError): void {
    for (const call of [...this.#waiting.keys()]) {
      this.dequeue(call);
      call.fail(error);
    }
  }
}
