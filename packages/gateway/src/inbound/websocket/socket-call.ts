import type { Duplex } from "node:stream";
import { CONTENT_TYPE_BINARY, encodeFieldsFrame, type Fields } from "../../../../protocol/src/index.ts";
import type { InboundCall } from "../../forwarding/inbound-call.ts";
import { frameHeader, Opcode } from "./frames.ts";
import { Heartbeat } from "./heartbeat.ts";

export const CloseCode = { Normal: 1000, ProtocolError: 1002 } as const;

/** A call on a WebSocket of its own, as far as it is written. */
export class SocketCall implements InboundCall {
  readonly isLive = true;
  readonly heartbeat: Heartbeat;
  readonly #socket: Duplex;
  #phase: "before headers" | "body" | "closing" = "before headers";
  /** The last ping that came while the socket was backed up. Only that one needs an answer (RFC 6455, 5.5.3). */
  #owedPong: Uint8Array | undefined;

  constructor(socket: Duplex, onSilence: (seconds: number) => void) {
    this.#socket = socket;
    this.heartbeat = new Heartbeat((opcode, payload) => this.#send(opcode, payload), onSilence);
    socket.on("drain", () => this.#owedPong && this.pong(this.#owedPong));
    socket.on("close", () => this.heartbeat.stop());
  }

  unsentBytes(): number {
    return this.#socket.writableLength;
  }

  headers(metadata: Fields): void {
    // A script never sees cookies on a fetch, so it must not here.
    const fields = metadata.filter(([name]) => name !== "set-cookie");
    this.#send(Opcode.Binary, encodeFieldsFrame([["content-type", CONTENT_TYPE_BINARY], ...fields]));
    if (this.#phase === "before headers") this.#phase = "body";
  }

  write(frames: Uint8Array): boolean {
    this.#send(Opcode.Binary, frames);
    this.heartbeat.wrote(frames.length);
    return !this.#socket.writableNeedDrain;
  }

  end(trailers: Fields): void {
    const isTrailersOnly = this.#phase === "before headers";
    if (isTrailersOnly) this.headers(trailers);
    this.#send(Opcode.Binary, encodeFieldsFrame(isTrailersOnly ? [] : trailers));
    // The socket stays until the caller answers this, and so has read everything.
    this.#sendClose(CloseCode.Normal);
  }

  cut(): void {
    this.#socket.destroy();
  }

  pause(): void {
    this.#socket.pause();
    this.heartbeat.pause(() => this.#socket.writableNeedDrain);
  }

  resume(): void {
    this.heartbeat.resume();
    this.#socket.resume();
  }

  pong(payload: Uint8Array): void {
    this.#owedPong = this.#socket.writableNeedDrain ? payload : undefined;
    if (!this.#owedPong) this.#send(Opcode.Pong, payload);
  }

  /** Closes without waiting for the caller. */
  hangUp(code: number): void {
    this.#sendClose(code);
    this.#socket.end(() => this.cut());
    if (this.#socket.writableLength > 0) setImmediate(() => this.cut());
  }

  #sendClose(code: number): void {
    this.#send(Opcode.Close, Uint8Array.of(code >> 8, code));
    this.#phase = "closing";
  }

  #send(opcode: number, payload: Uint8Array): void {
    const socket = this.#socket;
    if (this.#phase === "closing") return;
    if (!socket.writableCorked) {
      // The frames of one tick share a system call.
      socket.cork();
      process.nextTick(() => socket.uncork());
    }
    socket.write(frameHeader(opcode, payload.length));
    if (payload.length > 0) socket.write(payload);
  }
}
