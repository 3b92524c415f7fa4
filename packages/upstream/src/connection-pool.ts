import type { ClientHttp2Session } from "node:http2";
import { Code, ConnectError } from "@connectrpc/connect";
import { type Connection, connectTo } from "./connection.ts";
import type { Target } from "./target.ts";

const maxConnections = 128;
const maxWaitMs = 30_000;
/** Under the idle limits of common load balancers, which drop a connection without a word. */
const idleMs = 50_000;
/** A connection has 2^30 stream ids. */
const maxCallsPerConnection = 1e9;

interface PooledConnection extends Omit<Connection, "ready"> {
  ready: boolean;
  active: number;
  served: number;
  idle: NodeJS.Timeout;
}

/** A call that waits for room on a connection. */
export interface QueuedCall {
  /** Starts the call, which must call `release` once, when its stream has closed. */
  start(session: ClientHttp2Session, release: () => void): void;
  fail(error: ConnectError): void;
}

/**
 * The connections to one backend. Calls share a connection up to the backend's stream limit. Past it another one
 * opens, because a queued call could wait for ever behind streams that never end.
 */
export class ConnectionPool {
  readonly target: Target;
  readonly #connections = new Set<PooledConnection>();
  readonly #waiting = new Map<QueuedCall, NodeJS.Timeout>();

  constructor(target: Target) {
    this.target = target;
  }

  enqueue(call: QueuedCall): void {
    const giveUp = (): void => {
      this.dequeue(call);
      const message = `The gRPC backend at ${this.target.name} had no room for another call. Raise its stream limit.`;
      call.fail(new ConnectError(message, Code.Unavailable));
    };
    this.#waiting.set(call, setTimeout(giveUp, maxWaitMs));
    this.#dispatch();
  }

  dequeue(call: QueuedCall): void {
    clearTimeout(this.#waiting.get(call));
    this.#waiting.delete(call);
  }

  close(): void {
    for (const { destroy } of this.#connections) destroy();
  }

  #dispatch(): void {
    for (const call of this.#waiting.keys()) {
      const connections = [...this.#connections];
      const free = connections.find(hasRoom);
      if (!free) {
        const underWay = connections.some(({ ready }) => !ready);
        // A limit of zero is a backend that takes no calls for now, and more connections would not change that.
        const paused = connections.some(({ session }) => session.remoteSettings?.maxConcurrentStreams === 0);
        if (!underWay && !paused && connections.length < maxConnections) this.#connect();
        return;
      }
      this.dequeue(call);
      this.#assign(free, call);
    }
  }

  #assign(connection: PooledConnection, call: QueuedCall): void {
    const { session, idle } = connection;
    if (connection.active++ === 0) session.ref();
    call.start(session, () => {
      if (--connection.active === 0 && !session.destroyed) {
        session.unref();
        idle.refresh();
      }
      this.#dispatch();
    });
    if (++connection.served === maxCallsPerConnection) session.close();
  }

  #connect(): void {
    const { session, ready, destroy } = connectTo(this.target);
    const idle = setTimeout(() => connection.active === 0 && destroy(), idleMs).unref();
    const connection: PooledConnection = { session, destroy, ready: false, active: 0, served: 0, idle };
    this.#connections.add(connection);
    const forget = (): void => {
      clearTimeout(idle);
      this.#connections.delete(connection);
    };
    ready.then(
      () => {
        connection.ready = true;
        session.unref();
        session.on("remoteSettings", () => this.#dispatch());
        session.once("close", () => {
          forget();
          this.#dispatch();
        });
        if (session.closed || session.destroyed) {
          // Connecting again at once would spin against a backend that greets everyone with GOAWAY.
          const message = `The gRPC backend at ${this.target.name} turned the connection away. It may be stopping.`;
          this.#failWaiting(new ConnectError(message, Code.Unavailable));
        }
        this.#dispatch();
      },
      (error: ConnectError) => {
        forget();
        this.#failWaiting(error);
      },
    );
  }

  #failWaiting(error: ConnectError): void {
    for (const call of [...this.#waiting.keys()]) {
      this.dequeue(call);
      call.fail(error);
    }
  }
}

/** Node closes a session when it gets GOAWAY, so new calls move on while its streams finish. */
function hasRoom({ session, ready, active }: PooledConnection): boolean {
  if (!ready || session.closed || session.destroyed) return false;
  return active < (session.remoteSettings.maxConcurrentStreams ?? Infinity);
}
