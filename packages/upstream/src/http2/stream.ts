import type { Fields } from "../../../protocol/src/index.ts";
import { ByteQueue } from "../byte-queue.ts";
import { FrameType, words } from "./frames.ts";
import { type Demand, type Link, ReceiveWindow } from "./receive-window.ts";
import type { Outflow, Sender } from "./sender.ts";

/** Why a stream ended before its response did. */
export type Break =
  /** The server did not process it (RFC 9113, 8.7). */
  | { kind: "refused" }
  | { kind: "reset"; errorCode: number }
  /** The server sent more than the stream's window. */
  | { kind: "overrun" }
  | { kind: "lost"; reason: string };

/** What happens on a stream. Nothing follows a call with `end` set, or `broken`. */
export interface StreamListener {
  /** `fields` is `undefined` for a block that was too large to keep. */
  headers(fields: Fields | undefined, end: boolean): void;
  data(bytes: Uint8Array, end: boolean): void;
  broken(why: Break): void;
  /** Some of the request has gone out. */
  sent(): void;
}

/** What a stream needs of its session. */
export interface StreamHost {
  readonly sender: Sender;
  readonly link: Link;
  reset(stream: Stream, errorCode: number): void;
}

/** One request and its response. Once it is closed, its methods do nothing. */
export class Stream implements Outflow {
  readonly id: number;
  readonly listener: StreamListener;
  readonly queue = new ByteQueue();
  readonly receiveWindow: ReceiveWindow;
  sendWindow: number;
  request: Outflow["request"] = "open";
  #host: StreamHost | undefined;

  constructor(host: StreamHost, id: number, sendWindow: number, listener: StreamListener) {
    this.#host = host;
    this.id = id;
    this.sendWindow = sendWindow;
    this.listener = listener;
    this.receiveWindow = new ReceiveWindow(host.link);
  }

  get isOpen(): boolean {
    return this.#host !== undefined;
  }

  write(bytes: Uint8Array): void {
    if (!this.#host || this.request !== "open") return;
    this.queue.push(bytes);
    this.#host.sender.offer(this);
  }

  end(): void {
    if (!this.#host || this.request !== "open") return;
    this.request = "ending";
    this.#host.sender.offer(this);
  }

  /** Lets more of the response come, as far as the reader is ready for it. */
  demand(demand: Demand): void {
    const increment = this.#host ? this.receiveWindow.grant(demand) : 0;
    if (increment > 0) this.#host?.sender.frame(FrameType.WindowUpdate, 0, this.id, words(increment));
  }

  reset(errorCode: number): void {
    this.#host?.reset(this, errorCode);
  }

  /** Adds to the window of the request. A change of settings may also take from it. */
  credit(bytes: number): void {
    this.sendWindow += bytes;
    if (this.queue.size > 0) this.#host?.sender.offer(this);
  }

  sent(): void {
    if (this.#host) this.listener.sent();
  }

  close(): void {
    this.#host?.sender.withdraw(this);
    this.#host = undefined;
    this.queue.clear();
  }
}
