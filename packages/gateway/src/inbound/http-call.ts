import type { IncomingMessage, ServerResponse } from "node:http";
import type { Fields } from "../../../protocol/src/index.ts";
import type { InboundCall } from "../forwarding/inbound-call.ts";
import type { Dialect, ResponseWriter } from "./dialects/dialect.ts";
import { linger } from "./linger.ts";

/** What the kernel takes at once, whoever reads it. */
const socketBufferBytes = 16 * 1024;
/** Node's HTTP/2 server gives up its connection over a block of 64 KiB. */
const headersMaxBytes = 60 * 1024;
const pausedProbeMs = 1000;

export interface HttpExchange {
  request: IncomingMessage;
  response: ServerResponse;
  dialect: Dialect;
  stallTimeoutMs: number;
  /** The CORS headers for a response with these header names. */
  expose(names: string[]): Fields;
  /** Whether the caller should take its next call elsewhere. */
  isDraining(): boolean;
}

/** A call over HTTP/1.1 or HTTP/2, in any dialect. */
export class HttpCall implements InboundCall {
  readonly isLive = false;
  readonly heldBytes: ResponseWriter["heldBytes"];
  readonly #exchange: HttpExchange;
  readonly #writer: ResponseWriter;
  readonly #isHttp2: boolean;
  #writtenBytes = 0;
  #hasRoom = true;
  #probe: NodeJS.Timeout | undefined;

  constructor(exchange: HttpExchange) {
    this.#exchange = exchange;
    this.#isHttp2 = exchange.request.httpVersionMajor === 2;
    this.#writer = exchange.dialect.respond({
      head: (status, headers) => this.#head(status, headers),
      write: (bytes) => this.#write(bytes),
      end: (last) => this.#end(last),
      cut: () => this.cut(),
    });
    this.heldBytes = this.#writer.heldBytes;
  }

  unsentBytes(): number {
    return this.#exchange.response.writableLength;
  }

  headers(metadata: Fields): void {
    this.#writer.headers(metadata);
  }

  write(frames: Uint8Array): boolean {
    this.#hasRoom = true;
    this.#writer.write(frames);
    return this.#hasRoom;
  }

  end(trailers: Fields): void {
    this.#writer.end(trailers);
    linger(this.#exchange.request);
  }

  cut(): void {
    // Without an error, HTTP/2 would end the stream as if all were well.
    this.#exchange.response.destroy(this.#isHttp2 ? new Error("The call was cut.") : undefined);
  }

  pause(): void {
    const { request } = this.#exchange;
    request.pause();
    // A paused socket does not see its peer leave, but a write to it fails, even one of no bytes.
    if (!this.#isHttp2) this.#probe = setInterval(() => request.socket.write(""), pausedProbeMs);
  }

  resume(): void {
    clearInterval(this.#probe);
    this.#exchange.request.resume();
  }

  #head(status: number, fields: Fields): void {
    const { response, expose, isDraining } = this.#exchange;
    const cors = expose(fields.map(([name]) => name));
    const all = [...fields, ...cors];
    if (all.reduce((sum, [name, value]) => sum + name.length + value.length + 32, 0) > headersMaxBytes) {
      throw new Error("The headers are too large to send.");
    }
    // The server around the gateway may have set these already, and browsers reject doubled ones.
    for (const name of ["content-type", ...cors.map(([name]) => name)])
      if (name !== "vary") response.removeHeader(name);
    for (const [name, value] of all) addHeader(response, name, value);
    if (!this.#isHttp2 && isDraining()) response.setHeader("connection", "close");
    response.statusCode = status;
    // Later, which saves a packet if a message follows at once, and lets a body that is whole have a length.
    process.nextTick(() => response.headersSent || response.destroyed || response.flushHeaders());
  }

  #write(bytes: Uint8Array): void {
    this.#writtenBytes += bytes.length;
    if (bytes.length > 0) this.#hasRoom = this.#exchange.response.write(bytes);
  }

  #end(last: Uint8Array = new Uint8Array()): void {
    const { response } = this.#exchange;
    if (this.#writtenBytes + last.length <= socketBufferBytes) return void response.end(last);
    if (!response.headersSent) response.setHeader("content-length", last.length);
    // A server that is closing takes a response that has ended for idle, and drops it with whatever is unsent.
    response.write(last, () => response.end());
  }
}

/** Metadata that HTTP does not allow is left out, so that it cannot take the response with it. */
function addHeader(response: ServerResponse, name: string, value: string): void {
  if (!/^[\w.!#$%&'*+^`|~-]+$/.test(name) || /[^\t -~\x80-\xff]/.test(value)) return;
  const before = response.getHeader(name);
  if (before === undefined) return void response.setHeader(name, value);
  if (name === "vary" && `${before}`.toLowerCase() === value) return;
  const values = [...[before].flat().map(String), value];
  // Joined, because an HTTP/2 response throws on some repeated names. Cookies alone cannot be.
  response.setHeader(name, name === "set-cookie" ? values : values.join(", "));
}
