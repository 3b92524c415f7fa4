import { once } from "node:events";
import { request as httpRequest, type IncomingMessage } from "node:http";
import type { Socket } from "node:net";
import { PassThrough } from "node:stream";
import { onTestFinished } from "vitest";
import { createWebSocketStream, WebSocket } from "ws";
import { createFrameParser, encodeFrame, parseTrailers, statusError } from "../packages/protocol/src/index.ts";

// Bare callers for both wires with one interface, so that a test can send any bytes and stop reading at will.

export const frame = (content) => Buffer.from(encodeFrame(Buffer.from(content)));

async function* frames(body) {
  const parser = createFrameParser(Infinity);
  for await (const chunk of body) {
    parser.push(chunk);
    for (let next = parser.next(); next; next = parser.next()) yield next;
  }
  parser.end();
}

/** Reads the response: `next()` gives a message as text, and `finish()` all that is left. */
function reader(body, httpHeaders) {
  const source = frames(body);
  const blocks = [];
  async function next() {
    for (let step = await source.next(); !step.done; step = await source.next()) {
      if (step.value.flags < 0x80) return Buffer.from(step.value.payload).toString();
      blocks.push(parseTrailers(step.value.payload));
    }
  }
  async function finish() {
    const messages = [];
    for (let message = await next(); message !== undefined; message = await next()) messages.push(message);
    const [headers, trailers] = httpHeaders ? [httpHeaders(), ...blocks] : blocks;
    const fields = headers.has("grpc-status") ? headers : trailers;
    const error = statusError(fields);
    return { messages, headers, trailers: fields, code: error?.code ?? 0, message: error?.rawMessage };
  }
  return { next, finish };
}

export async function overHttp(url, headers = {}, path = "/test.Service/Method") {
  const request = httpRequest(url + path, {
    method: "POST",
    agent: false,
    headers: { "content-type": "application/grpc-web+proto", connection: "keep-alive", ...headers },
  });
  const body = new PassThrough().on("error", () => {});
  let response: IncomingMessage;
  request.on("error", (error) => response || body.destroy(error));
  request.on("response", (incoming) => {
    response = incoming;
    incoming.on("error", (error) => body.destroy(error)).pipe(body);
  });
  request.flushHeaders();
  onTestFinished(() => void request.destroy());
  return {
    ...reader(body, () => new Headers(response.headers)),
    send: (bytes) => new Promise((resolve) => request.write(bytes, resolve)),
    end: () => request.end(),
    leave: () => request.socket.resetAndDestroy(),
  };
}

export async function openSocket(url, headers = {}, path = "/test.Service/Method") {
  const socket = new WebSocket(url.replace("http", "ws") + path, "grpc-websockets", { headers });
  const body = createWebSocketStream(socket).on("error", () => {});
  let tcp: Socket;
  socket.on("upgrade", (response) => {
    tcp = response.socket;
  });
  onTestFinished(() => socket.terminate());
  await once(socket, "open");
  return {
    ...reader(body),
    socket,
    send: (bytes) => new Promise((resolve) => socket.send(Buffer.concat([Buffer.of(0), bytes]), resolve)),
    end: () => socket.send(Buffer.of(1)),
    leave: () => tcp.resetAndDestroy(),
  };
}

export async function overSocket(url, metadata = {}, path = undefined) {
  const call = await openSocket(url, {}, path);
  const fields = Object.entries({ "content-type": "application/grpc-web+proto", ...metadata });
  const lines = fields.flatMap(([name, values]) => [values].flat().map((value) => `${name}: ${value}\r\n`));
  call.socket.send(Buffer.from(lines.join("")));
  return call;
}

export const wires = [
  ["HTTP", overHttp],
  ["a WebSocket", overSocket],
];

/** Sends one message, and reads the whole response. */
export async function complete(opening, content = "hello") {
  const call = await opening;
  call.send(frame(content));
  call.end();
  return call.finish();
}
