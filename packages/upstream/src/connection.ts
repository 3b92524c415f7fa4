import type { Socket } from "node:net";
import type { ConnectError } from "@connectrpc/connect";
import { errorName, reasonOf, turnedAway, unreachable } from "./errors.ts";
import { ErrorCode } from "./http2/frames.ts";
import { Session } from "./http2/session.ts";
import type { Stream, StreamListener } from "./http2/stream.ts";
import { KeepAlive, type PingAllowance } from "./keep-alive.ts";
import { openSocket } from "./socket.ts";
import type { Target } from "./target.ts";

const connectTimeoutMs = 10_000;
/** Under the idle limits of common load balancers, which drop a connection without a word. */
const idleSeconds = 50;
/** A connection has 2^30 stream ids. */
const maxStreamsEver = 1e9;
/**
 * Servers hang up on a connection with too many resets: Netty after 200 in 30 s, Envoy after 250 early ones in all, and
 * nghttp2 after 1,000 at once. Any open call may end in one, so those count as spent.
 */
const resetBudget = 200;
/** Uploads that a backend does not read can use up the window of the whole connection. */
const maxBlockedMs = 500;

/** What a connection tells its pool. */
export interface ConnectionListener {
  /** It may have room that it had not, or have closed. */
  changed(): void;
  /** The backend has served it, or at least kept it open. */
  worked(): void;
  /** It could not be made, or the backend ended it at once. `changed` follows. */
  failed(error: ConnectError, wasReady: boolean): void;
}

/** One connection to a backend, and the decisions about it: whether it takes another call, and when it ends. */
export class Connection {
  /** It is `ready` with the backend's settings, which prove that it speaks HTTP/2 and carry its limits. */
  phase: "connecting" | "ready" | "draining" | "closed" = "connecting";
  readonly #target: Target;
  readonly #listener: ConnectionListener;
  readonly #socket: Socket;
  readonly #session: Session;
  readonly #keepAlive: KeepAlive;
  /** The limit on connecting, and then the tick. */
  #timer: NodeJS.Timeout;
  #idleTicks = 0;
  /** Whether the pool has yet to hear that it worked or failed. */
  #isOnTrial = true;
  /** What the backend's GOAWAY complained of. */
  #complaint: string | undefined;
  #loneStream: Stream | undefined;

  constructor(target: Target, pings: PingAllowance, listener: ConnectionListener) {
    this.#target = target;
    this.#listener = listener;
    this.#keepAlive = new KeepAlive(pings, target.ping ? () => this.#session.ping() : undefined);
    // Only calls keep a process alive. One that waits for this connection has a timer of its own.
    this.#socket = openSocket(target).unref();
    this.#session = new Session(this.#socket, {
      settings: () => this.#onSettings(),
      heard: () => this.#keepAlive.heard(),
      pong: () => this.#keepAlive.pong(),
      response: () => {
        this.#keepAlive.response();
        this.#passTrial();
      },
      goAway: (lastStreamId, errorCode, debugText) => {
        if (debugText.includes("too_many_pings")) pings.tighten();
        this.#onGoAway(lastStreamId, errorCode, debugText);
      },
      streamClosed: () => this.#onStreamClosed(),
      closed: (cause) => this.#onClosed(cause),
    });
    const giveUp = (): void => this.#session.close(new Error(`no HTTP/2 handshake in ${connectTimeoutMs / 1000} s`));
    this.#timer = setTimeout(giveUp, connectTimeoutMs).unref();
  }

  get calls(): number {
    return this.#session.streams.size;
  }

  get limits(): Session["limits"] {
    return this.#session.limits;
  }

  /** The seconds since the backend last sent anything. */
  get silence(): number {
    return this.#keepAlive.silence;
  }

  /** Whether the backend's own limit is what keeps it from taking another call. */
  get isFull(): boolean {
    return this.phase === "ready" && this.calls >= this.limits.streams;
  }

  get hasRoom(): boolean {
    const { counts, sender } = this.#session;
    if (this.phase !== "ready" || this.isFull || this.#loneStream?.isOpen) return false;
    return this.calls + counts.resets < resetBudget && this.#keepAlive.isTrusted && sender.blockedMs < maxBlockedMs;
  }

  /** Starts a call. One that is `alone` keeps all others off the connection, until it ends or `share` is called. */
  open(block: Buffer, listener: StreamListener, alone: boolean): Stream {
    if (this.calls === 0) this.#socket.ref();
    const stream = this.#session.open(block, listener);
    if (alone) this.#loneStream = stream;
    // If the backend hangs up on such a call, that says nothing about its health.
    if (alone) this.#isOnTrial = false;
    if (this.#session.counts.streams === maxStreamsEver) this.phase = "draining";
    this.#idleTicks = 0;
    this.#keepAlive.expect();
    return stream;
  }

  share(stream: Stream): void {
    if (this.#loneStream === stream) this.#loneStream = undefined;
  }

  close(): void {
    this.#isOnTrial = false;
    this.#session.close();
  }

  #onSettings(): void {
    if (this.phase === "connecting") {
      this.phase = "ready";
      clearTimeout(this.#timer);
      this.#timer = setInterval(() => this.#tick(), 1000).unref();
    }
    this.#listener.changed();
  }

  #tick(): void {
    this.#passTrial();
    this.#keepAlive.tick(this.calls > 0);
    if (this.#keepAlive.isDead) this.#session.close(new Error("it does not answer PING"));
    else if (this.calls === 0 && ++this.#idleTicks >= idleSeconds) this.close();
  }

  #onGoAway(lastStreamId: number, errorCode: number, debugText: string): void {
    if (this.phase === "connecting") return void this.#session.close(new Error("it sent GOAWAY"));
    this.phase = "draining";
    if (errorCode !== ErrorCode.None) {
      this.#complaint = `it sent GOAWAY with ${errorName(errorCode)}${debugText && ` ${JSON.stringify(debugText)}`}`;
      // It should close the connection next, but some servers only stop reading.
      this.#keepAlive.expect();
    }
    if (lastStreamId === 0 || this.#session.counts.streams === 0) this.#failTrial(turnedAway(this.#target), true);
    if (this.calls === 0) this.close();
    else this.#listener.changed();
  }

  #onStreamClosed(): void {
    if (this.phase === "closed") return;
    if (this.calls === 0) {
      this.#socket.unref();
      if (this.#session.counts.resets >= resetBudget / 2) this.phase = "draining";
      // Later, so that the stream's own listener hears of its end first.
      if (this.phase === "draining") queueMicrotask(() => this.close());
    }
    this.#listener.changed();
  }

  #onClosed(cause: NodeJS.ErrnoException | undefined): string {
    const wasReady = this.phase !== "connecting";
    this.phase = "closed";
    clearTimeout(this.#timer);
    if (this.#isOnTrial)
      this.#failTrial(wasReady ? turnedAway(this.#target) : unreachable(this.#target, cause), wasReady);
    this.#listener.changed();
    return this.#complaint ?? reasonOf(cause);
  }

  #passTrial(): void {
    if (this.#isOnTrial) this.#listener.worked();
    this.#isOnTrial = false;
  }

  #failTrial(error: ConnectError, wasReady: boolean): void {
    if (!this.#isOnTrial) return;
    this.#isOnTrial = false;
    this.#listener.failed(error, wasReady);
  }
}
