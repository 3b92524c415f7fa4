import { Opcode } from "./frames.ts";

/** Well within the minute after which nginx and most load balancers close a quiet socket. */
const intervalMs = 15_000;
const maxSilentIntervals = 2;
/** A ping also goes with every so many bytes. One that waited behind a long backlog would make a slow reader look dead. */
const bytesPerPing = 128 * 1024;
/** A client's pongs can wait behind its upload, and `ws` hangs up when some sixty do. */
const maxUnanswered = 40;
const pausedProbeMs = 250;

/** Pings a socket, and tells when its peer has gone silent. Any byte from the peer is as good as a pong. */
export class Heartbeat {
  readonly #send: (opcode: number, payload: Uint8Array) => void;
  readonly #timer: NodeJS.Timeout;
  #probe: NodeJS.Timeout | undefined;
  #silentIntervals = 0;
  #bytesSincePing = 0;
  /** Pings are numbered, because a peer may answer only the last of several (RFC 6455, 5.5.3). */
  #pinged = 0;
  #answered = 0;

  constructor(send: (opcode: number, payload: Uint8Array) => void, onSilence: (seconds: number) => void) {
    this.#send = send;
    this.#timer = setInterval(() => {
      if (this.#probe) return;
      if (this.#silentIntervals++ < maxSilentIntervals) this.#ping();
      else onSilence((maxSilentIntervals * intervalMs) / 1000);
    }, intervalMs);
  }

  heard(): void {
    this.#silentIntervals = 0;
  }

  pong(payload: Buffer): void {
    this.#answered = Number(payload.toString()) || this.#answered;
  }

  wrote(bytes: number): void {
    this.#bytesSincePing += bytes;
    if (this.#bytesSincePing >= bytesPerPing && this.#pinged - this.#answered < maxUnanswered) this.#ping();
  }

  /**
   * While the socket is not being read, its silence means nothing, and it does not see its peer leave. A write to it would
   * fail, though, and a pong is one that asks for no answer.
   */
  pause(isBackedUp: () => boolean): void {
    this.#probe ??= setInterval(() => isBackedUp() || this.#send(Opcode.Pong, Buffer.alloc(0)), pausedProbeMs);
  }

  resume(): void {
    clearInterval(this.#probe);
    this.#probe = undefined;
  }

  stop(): void {
    this.resume();
    clearInterval(this.#timer);
  }

  #ping(): void {
    this.#bytesSincePing = 0;
    this.#send(Opcode.Ping, Buffer.from(`${++this.#pinged}`));
  }
}
