import type { Socket } from "node:net";
import type { Fields } from "../../../protocol/src/index.ts";
import {
  DEFAULT_WINDOW_BYTES,
  ErrorCode,
  Flag,
  type Frame,
  FrameType,
  ProtocolError,
  Setting,
  settingsIn,
  settingsPayload,
  WINDOW_MAX_BYTES,
  words,
} from "./frames.ts";
import { INITIAL_WINDOW_BYTES, Link } from "./receive-window.ts";
import { createReceiver } from "./receiver.ts";
import { Sender } from "./sender.ts";
import { type Break, Stream, type StreamHost, type StreamListener } from "./stream.ts";

/** Streams bound the memory, so the connection's own window is as large as can be, and refilled in steps of this. */
const refillBytes = 2 ** 28;

/** What happens on a session, besides its streams' own events. */
export interface SessionListener {
  /** The server's settings have come or changed. */
  settings(): void;
  /** Bytes have come. */
  heard(): void;
  /** A frame of some response has come. */
  response(): void;
  pong(): void;
  /** The server takes no more streams. It has processed none above `lastStreamId`, and those break after this call. */
  goAway(lastStreamId: number, errorCode: number, debugText: string): void;
  streamClosed(): void;
  /** The socket is closed. The streams that were open break after this call, for the reason that it returns. */
  closed(cause: NodeJS.ErrnoException | undefined): string;
}

/** The client's side of an HTTP/2 connection (RFC 9113). It has the rules, and leaves every policy to its listener. */
export class Session implements StreamHost {
  readonly sender: Sender;
  readonly link = new Link();
  readonly streams = new Map<number, Stream>();
  /** The server's settings. It need not state a limit on metadata. */
  readonly limits: { streams: number; metadataBytes?: number } = { streams: Infinity };
  readonly counts = { streams: 0, resets: 0 };
  readonly #socket: Socket;
  readonly #listener: SessionListener;
  #greetedAt = performance.now();
  #initialSendWindow = DEFAULT_WINDOW_BYTES;
  #refilledAt = 0;
  #isClosed = false;

  /** `socket` may still be connecting. */
  constructor(socket: Socket, listener: SessionListener) {
    this.#socket = socket;
    this.#listener = listener;
    this.sender = new Sender(socket);
    const receive = createReceiver({
      headers: (streamId, fields, end) => this.#onHeaders(streamId, fields, end),
      data: (streamId, bytes, flowBytes, end) => this.#onData(streamId, bytes, flowBytes, end),
      control: (frame) => this.#onControl(frame),
    });
    socket.on("data", (chunk: Buffer) => {
      listener.heard();
      try {
        receive(chunk);
      } catch (error) {
        this.close(error as Error);
      }
    });
    socket.on("error", (error) => this.close(error));
    socket.on("end", () => this.close()).on("close", () => this.close());
    socket.once("encrypted" in socket ? "secureConnect" : "connect", () => this.#greet());
  }

  /** Starts a stream with an encoded header block. */
  open(block: Buffer, listener: StreamListener): Stream {
    const stream = new Stream(this, 2 * this.counts.streams++ + 1, this.#initialSendWindow, listener);
    this.streams.set(stream.id, stream);
    this.sender.headers(stream.id, block);
    return stream;
  }

  reset(stream: Stream, errorCode: number): void {
    this.counts.resets++;
    this.sender.frame(FrameType.Reset, 0, stream.id, words(errorCode));
    this.#remove(stream);
  }

  ping(): void {
    this.sender.frame(FrameType.Ping, 0, 0, words(0, 0));
  }

  close(cause?: Error): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    const reason = this.#listener.closed(cause);
    for (const stream of this.streams.values()) this.#break(stream, { kind: "lost", reason });
    this.sender.frame(FrameType.GoAway, 0, 0, words(0, cause instanceof ProtocolError ? cause.errorCode : 0));
    this.sender.flush();
    this.#socket.destroy();
  }

  #greet(): void {
    this.#greetedAt = performance.now();
    const settings = settingsPayload([
      [Setting.EnablePush, 0],
      [Setting.InitialWindow, INITIAL_WINDOW_BYTES],
    ]);
    this.sender.frame(FrameType.Settings, 0, 0, settings);
    this.sender.frame(FrameType.WindowUpdate, 0, 0, words(WINDOW_MAX_BYTES - DEFAULT_WINDOW_BYTES));
    this.sender.flush();
  }

  #onHeaders(streamId: number, fields: Fields | undefined, end: boolean): void {
    this.#listener.response();
    const stream = this.streams.get(streamId);
    if (stream && end) this.#complete(stream);
    stream?.listener.headers(fields, end);
  }

  #onData(streamId: number, bytes: Buffer, flowBytes: number, end: boolean): void {
    this.#listener.response();
    this.link.receivedBytes += flowBytes;
    if (this.link.receivedBytes - this.#refilledAt >= refillBytes) {
      this.#refilledAt += refillBytes;
      this.sender.frame(FrameType.WindowUpdate, 0, 0, words(refillBytes));
    }
    const stream = this.streams.get(streamId);
    if (!stream) return;
    if (stream.receiveWindow.receive(flowBytes)) {
      if (end) this.#complete(stream);
      stream.listener.data(bytes, end);
    } else {
      stream.reset(ErrorCode.FlowControl);
      stream.listener.broken({ kind: "overrun" });
    }
  }

  #onControl({ type, flags, streamId, payload }: Frame): void {
    if (this.#isClosed) return;
    const stream = this.streams.get(streamId);
    if (type === FrameType.WindowUpdate) {
      (streamId === 0 ? this.sender : stream)?.credit(payload.readUInt32BE() & 0x7fffffff);
    } else if (type === FrameType.Reset && stream) {
      const errorCode = payload.readUInt32BE();
      this.#break(stream, errorCode === ErrorCode.RefusedStream ? { kind: "refused" } : { kind: "reset", errorCode });
    } else if (type === FrameType.Ping) {
      if (flags & Flag.Ack) this.#listener.pong();
      else this.sender.frame(FrameType.Ping, Flag.Ack, 0, payload);
    } else if (type === FrameType.Settings) {
      if (flags & Flag.Ack) this.link.answered(this.#greetedAt);
      else this.#onSettings(payload);
    } else if (type === FrameType.GoAway) {
      this.#onGoAway(payload);
    } else if (type === FrameType.PushPromise) {
      throw new ProtocolError("a push, which is turned off");
    }
  }

  #onSettings(payload: Buffer): void {
    for (const [id, value] of settingsIn(payload)) {
      if (id === Setting.MaxStreams) this.limits.streams = value;
      if (id === Setting.MaxHeaderList) this.limits.metadataBytes = value;
      if (id === Setting.InitialWindow) {
        if (value > WINDOW_MAX_BYTES) throw new ProtocolError("a window that is too large", ErrorCode.FlowControl);
        for (const stream of this.streams.values()) stream.credit(value - this.#initialSendWindow);
        this.#initialSendWindow = value;
      }
    }
    this.sender.frame(FrameType.Settings, Flag.Ack, 0, Buffer.alloc(0));
    this.#listener.settings();
  }

  #onGoAway(payload: Buffer): void {
    const lastStreamId = payload.readUInt32BE() & 0x7fffffff;
    this.#listener.goAway(lastStreamId, payload.readUInt32BE(4), payload.toString("utf8", 8, 8 + 200));
    for (const stream of this.streams.values()) if (stream.id > lastStreamId) this.#break(stream, { kind: "refused" });
  }

  /** PROTOCOL-HTTP2.md, "Early Server Closure": a request that outlasts its response is reset, to free the stream. */
  #complete(stream: Stream): void {
    if (stream.request === "ended") this.#remove(stream);
    else this.reset(stream, ErrorCode.None);
  }

  #break(stream: Stream, why: Break): void {
    this.#remove(stream);
    stream.listener.broken(why);
  }

  #remove(stream: Stream): void {
    stream.close();
    this.streams.delete(stream.id);
    this.#listener.streamClosed();
  }
}
