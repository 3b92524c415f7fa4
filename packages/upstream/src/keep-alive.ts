// All times here are in seconds.

/** The silence that is worth a PING while calls are open, and the shorter one after a call has begun. */
const quietTime = 10;
const unansweredCallTime = 2;
/** How long a PING may go unanswered before new calls avoid the connection, and before it counts as dead. */
const suspectTime = 2;
const deadTime = 15;

/** How often a backend allows a PING while it sends no response. It is shared by the connections to that backend. */
export class PingAllowance {
  /** Just over the five minutes that gRPC's servers enforce by default. */
  interval = 305;
  /** They forgive two PINGs that come sooner. One is left for a PING that crosses the end of the last call. */
  strikes = 1;

  /** Adapts to a backend that has answered `too_many_pings`. */
  tighten(): void {
    this.interval *= 2;
    this.strikes = 0;
  }
}

/**
 * Decides when a connection sends PING, and when it is dead, within the limits of gRPC's design A8: one PING is free after
 * any frame of a response, and there are none without calls. It counts ticks, not the clock, so that a pause of this
 * process is never taken for the server's.
 */
export class KeepAlive {
  readonly #allowance: PingAllowance;
  readonly #ping: (() => void) | undefined;
  #now = 0;
  #heardAt = 0;
  /** When the oldest call, and the PING, were sent that nothing at all has followed. */
  #calledAt = Infinity;
  #pingedAt = Infinity;
  /** The server's view: the last PING that it has had since it sent a response, and the strikes against us. */
  #countedAt = -Infinity;
  #strikes = 0;
  #awaitsPong = false;

  /** Without `ping`, a connection is never found dead. */
  constructor(allowance: PingAllowance, ping: (() => void) | undefined) {
    this.#allowance = allowance;
    this.#ping = ping;
  }

  get silence(): number {
    return this.#now - this.#heardAt;
  }

  get isDead(): boolean {
    return this.#now - this.#pingedAt >= deadTime;
  }

  /** Whether a new call would learn in good time that the connection has died. */
  get isTrusted(): boolean {
    if (this.#pingedAt !== Infinity) return this.#now - this.#pingedAt < suspectTime;
    return this.#isPingFree || this.#strikes < this.#allowance.strikes;
  }

  get #isPingFree(): boolean {
    return this.#now - this.#countedAt >= this.#allowance.interval;
  }

  /** Call this once a second. */
  tick(hasCalls: boolean): void {
    this.#now++;
    if (hasCalls) this.#consider();
  }

  /** Notes that the server owes us something, such as the answer to a new call. */
  expect(): void {
    this.#calledAt = Math.min(this.#calledAt, this.#now);
    this.#consider();
  }

  heard(): void {
    this.#heardAt = this.#now;
    this.#calledAt = this.#pingedAt = Infinity;
  }

  response(): void {
    // A frame that comes before the pong may have left before the server counted our PING.
    if (this.#awaitsPong) return;
    this.#countedAt = -Infinity;
    this.#strikes = 0;
  }

  pong(): void {
    this.#awaitsPong = false;
  }

  #consider(): void {
    if (!this.#ping || this.#pingedAt !== Infinity) return;
    const isOwed = this.#now - this.#calledAt >= unansweredCallTime;
    if (this.#isPingFree) {
      if (!isOwed && this.silence < quietTime) return;
    } else {
      if (!isOwed || this.#strikes >= this.#allowance.strikes) return;
      this.#strikes++;
    }
    this.#pingedAt = this.#countedAt = this.#now;
    this.#awaitsPong = true;
    this.#ping();
  }
}
