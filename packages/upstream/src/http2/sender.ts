import type { Socket } from "node:net";
import type { ByteQueue } from "../byte-queue.ts";
import { DEFAULT_WINDOW_BYTES, Flag, FrameType, frameHeader, PAYLOAD_MAX_BYTES, PREFACE } from "./frames.ts";

/** How much data may wait in the socket, where it delays every other stream's frames. */
const socketMaxBytes = 256 * 1024;

/** The request side of a stream, as the sender sees it. */
export interface Outflow {
  readonly id: number;
  readonly queue: ByteQueue;
  sendWindow: number;
  /** `ending` has its last byte in the queue, and `ended` has sent it. */
  request: "open" | "ending" | "ended";
  /** Some of the queue has gone out. */
  sent(): void;
}

/** Writes a connection's frames. Those of one turn of the event loop go out in one write, and streams take turns. */
export class Sender {
  readonly #socket: Socket;
  readonly #waiting = new Set<Outflow>();
  #pieces: Uint8Array[] = [Buffer.from(PREFACE)];
  #window = DEFAULT_WINDOW_BYTES;
  #flushing: NodeJS.Immediate | undefined;
  #blockedSince: number | undefined;

  constructor(socket: Socket) {
    this.#socket = socket.on("drain", () => this.#schedule());
  }

  /** For how long the connection's own window has kept every stream from sending. */
  get blockedMs(): number {
    return this.#blockedSince === undefined ? 0 : performance.now() - this.#blockedSince;
  }

  frame(type: number, flags: number, streamId: number, payload: Uint8Array): void {
    this.#pieces.push(frameHeader(type, flags, streamId, payload.length), payload);
    this.#schedule();
  }

  headers(streamId: number, block: Buffer): void {
    for (let at = 0; at < block.length; at += PAYLOAD_MAX_BYTES) {
      const end = at + PAYLOAD_MAX_BYTES;
      const type = at === 0 ? FrameType.Headers : FrameType.Continuation;
      this.frame(type, end >= block.length ? Flag.EndHeaders : 0, streamId, block.subarray(at, end));
    }
  }

  /** Sends what a stream has queued, as the windows allow. Call it again when its queue or its window grows. */
  offer(stream: Outflow): void {
    if (stream.request === "ended") return;
    this.#waiting.add(stream);
    this.#schedule();
  }

  withdraw(stream: Outflow): void {
    this.#waiting.delete(stream);
  }

  /** Adds to the connection's window. */
  credit(bytes: number): void {
    this.#window += bytes;
    this.#blockedSince = undefined;
    if (this.#waiting.size > 0) this.#schedule();
  }

  flush(): void {
    clearImmediate(this.#flushing);
    this.#flushing = undefined;
    const served = this.#takeData();
    const pieces = this.#pieces;
    this.#pieces = [];
    if (pieces.length > 0 && this.#socket.writable) this.#socket.write(Buffer.concat(pieces));
    // A socket that has taken everything at once will not say "drain".
    if (served.size > 0 && this.#waiting.size > 0) this.#schedule();
    for (const stream of served) stream.sent();
  }

  #schedule(): void {
    this.#flushing ??= setImmediate(() => this.flush());
  }

  #takeData(): Set<Outflow> {
    const served = new Set<Outflow>();
    const blocked: Outflow[] = [];
    let room = socketMaxBytes - this.#socket.writableLength;
    // A set's iterator also visits what is added on the way, so a stream that has more goes to the back.
    for (const stream of this.#waiting) {
      if (room <= 0) break;
      this.#waiting.delete(stream);
      const { queue } = stream;
      const allowed = Math.min(stream.sendWindow, this.#window, PAYLOAD_MAX_BYTES);
      if (queue.size > 0 ? allowed <= 0 : stream.request !== "ending") {
        if (queue.size > 0 && stream.sendWindow > 0) blocked.push(stream);
        continue;
      }
      room -= this.#addDataFrame(stream, allowed);
      served.add(stream);
      if (queue.size > 0) this.#waiting.add(stream);
    }
    for (const stream of blocked) this.#waiting.add(stream);
    if (this.#window === 0) this.#blockedSince ??= performance.now();
    return served;
  }

  #addDataFrame(stream: Outflow, allowed: number): number {
    const data = stream.queue.size > 0 ? stream.queue.shift(allowed) : Buffer.alloc(0);
    const isLast = stream.queue.size === 0 && stream.request === "ending";
    if (isLast) stream.request = "ended";
    stream.sendWindow -= data.length;
    this.#window -= data.length;
    this.#pieces.push(frameHeader(FrameType.Data, isLast ? Flag.EndStream : 0, stream.id, data.length), data);
    return data.length;
  }
}
