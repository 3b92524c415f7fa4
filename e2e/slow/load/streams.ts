import { once } from "node:events";
import { request } from "node:http";
import { connect } from "node:http2";
import { createWebSocketStream, WebSocket } from "ws";
import {
  createFrameParser,
  encodeFrame,
  formatTrailers,
  parseTrailers,
  TRAILER_FLAG,
} from "../../../packages/protocol/src/index.ts";

// Three ways to open a server stream. Each resolves to the response's body.

const encode = (value) => encodeFrame(Buffer.from(JSON.stringify(value)));

export function direct(port) {
  const session = connect(`http://127.0.0.1:${port}`, { peerMaxConcurrentStreams: 10_000 }).on("error", () => {});
  const headers = { ":method": "POST", "content-type": "application/grpc", te: "trailers" };
  return async (method, value) => session.request({ ...headers, ":path": `/load.Load/${method}` }).end(encode(value));
}

export const overHttp = (port) => async (method, value, metadata) => {
  const options = { method: "POST", agent: false, headers: { "content-type": "application/grpc-web", ...metadata } };
  const sent = request(`http://127.0.0.1:${port}/load.Load/${method}`, options).end(encode(value));
  return (
    await once(
      sent.on("error", () => {}),
      "response",
    )
  )[0];
};

export const overSocket = (port) => async (method, value, metadata) => {
  const socket = new WebSocket(`ws://127.0.0.1:${port}/load.Load/${method}`, "grpc-websockets");
  const body = createWebSocketStream(socket);
  await once(socket, "open");
  socket.send(formatTrailers(Object.entries({ "content-type": "application/grpc-web+proto", ...metadata })));
  socket.send(Buffer.concat([Buffer.of(0), encode(value)]));
  socket.send(Buffer.of(1));
  return body;
};

/** Passes each message to `onMessage`, and resolves to the `grpc-status` in the body, or else in the headers. */
export async function read(body, onMessage) {
  const parser = createFrameParser(Infinity);
  const fields = new Headers();
  body.on("data", (chunk) => {
    parser.push(chunk);
    for (let frame = parser.next(); frame; frame = parser.next()) {
      if (frame.flags === TRAILER_FLAG) parseTrailers(frame.payload, fields);
      else onMessage(Buffer.from(frame.payload).toString());
    }
  });
  await once(body, "end");
  return fields.get("grpc-status") ?? body.headers?.["grpc-status"] ?? null;
}
