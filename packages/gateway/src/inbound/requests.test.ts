import { once } from "node:events";
import { connect } from "node:net";
import { promisify } from "node:util";
import { expect, onTestFinished, test, vi } from "vitest";
import { frame } from "../../../../testing/callers.ts";
import { echo, startPair } from "../../../../testing/servers.ts";

const body = frame("hello").toString("latin1");
const grpcWeb = "content-type: application/grpc-web";
const post = (line, ...headers) => [line, ...headers, "host: localhost", `content-length: 10`, "", body].join("\r\n");
const get = (line, ...headers) => [line, "host: localhost", ...headers, "", ""].join("\r\n");
const handshake = (changes) => {
  const headers = {
    connection: "keep-alive, Upgrade",
    upgrade: "WebSocket",
    "sec-websocket-key": "dGhlIHNhbXBsZSBub25jZQ==",
    "sec-websocket-version": "13",
    "sec-websocket-protocol": "other, grpc-websockets",
    ...changes,
  };
  return get("GET /a.B/C HTTP/1.1", ...Object.entries(headers).map((field) => field.join(": ")));
};
const served = /^HTTP\/1.1 200.*hello.*grpc-status: 0/s;
const h2c = ["connection: Upgrade, HTTP2-Settings", "upgrade: h2c", "http2-settings: AAMAAABkAAQAAP__"];

/** Sends raw text, and gives the socket, whose `text` grows with the answer. */
function send(port, text) {
  const socket = Object.assign(connect(port, "127.0.0.1"), { text: "" });
  onTestFinished(() => void socket.destroy());
  socket.on("data", (chunk) => (socket.text += chunk.toString("latin1"))).write(text, "latin1");
  return socket;
}

test.each([
  ["an unknown path", get("GET / HTTP/1.1"), /^HTTP\/1.1 404/],
  ["another verb", get("GET /a.B/C HTTP/1.1"), /^HTTP\/1.1 405.*allow: POST, OPTIONS/s],
  ["another content type", post("POST /a.B/C HTTP/1.1", "content-type: text/plain"), /^HTTP\/1.1 415/],
  ["a compressed body", post("POST /a.B/C HTTP/1.1", grpcWeb, "content-encoding: gzip"), /grpc-status: 12/],
  ["HTTP/1.0", post("POST /a.B/C HTTP/1.0", grpcWeb), served],
  ["Expect", post("POST /a.B/C HTTP/1.1", grpcWeb, "expect: 100-continue"), /^HTTP\/1.1 100.*hello/s],
  ["an absolute target", post("POST http://localhost:1/a.B/C?x HTTP/1.1", grpcWeb), served],
  ["an absolute target on another host", post("POST http://other.test/a.B/C HTTP/1.1", grpcWeb), /^HTTP\/1.1 403/],
  ["two pipelined calls", post("POST /a.B/C HTTP/1.1", grpcWeb).repeat(2), /(hello.*grpc-status: 0.*){2}/s],
  ["a call that offers h2c", post("POST /a.B/C HTTP/1.1", grpcWeb, ...h2c), served],
  [
    "a call that offers a WebSocket",
    post("POST /a.B/C HTTP/1.1", grpcWeb, "connection: upgrade", "upgrade: websocket"),
    served,
  ],
  [
    "a call from another origin that offers h2c",
    post("POST /a.B/C HTTP/1.1", grpcWeb, "origin: null", ...h2c),
    /^HTTP\/1.1 403/,
  ],
  ["a health check that offers h2c", get("GET /healthz HTTP/1.1", ...h2c), /^HTTP\/1.1 200.*ok/s],
  ["a handshake", handshake(), /^HTTP\/1.1 101.*s3pPLMBiTxaQ9kYGzzhZRbK\+xOo=.*Protocol: grpc-websockets\r/s],
  ["a handshake among other offers", handshake({ upgrade: "h2c, websocket" }), /^HTTP\/1.1 101/],
  [
    "a handshake for another sub-protocol",
    handshake({ "sec-websocket-protocol": "chat" }),
    /^HTTP\/1.1 400.*grpc-websockets/s,
  ],
  ["a handshake of another version", handshake({ "sec-websocket-version": "8" }), /^HTTP\/1.1 426.*version: 13/s],
  ["a handshake with a bad key", handshake({ "sec-websocket-key": "short" }), /^HTTP\/1.1 400/],
])("%s gets its answer", async (_, request, answer) => {
  const { port } = await startPair(echo, { allowedHosts: [], healthPath: "/healthz" });
  const socket = send(port, request);
  await vi.waitFor(() => expect(socket.text).toMatch(answer), 10_000);
});

test("a call that offers h2c may send its body later, and its offer does not reach the backend", async () => {
  const { port, backend } = await startPair(echo);
  const socket = send(port, post("POST /a.B/C HTTP/1.1", grpcWeb, ...h2c).slice(0, -3));
  await vi.waitFor(() => expect(backend.streams).toHaveLength(1));
  socket.write("llo");
  await once(socket, "end");
  expect(socket.text).toMatch(served);
  expect(backend.streams[0].rawHeaders.join()).not.toMatch(/upgrade|http2-settings/i);
});

test("a caller that leaves with calls in its pipeline leaves none behind", async () => {
  const { port, backend, gateway } = await startPair(() => {});
  const socket = send(port, post("POST /a.B/C HTTP/1.1", grpcWeb).repeat(3));
  await vi.waitFor(() => expect(backend.streams).not.toHaveLength(0));
  socket.destroy();
  await gateway.close(Infinity);
  expect(backend.streams).toHaveLength(1);
});

test.each([
  ["with no mask", [0x82, 0]],
  ["with a reserved bit", [0xc2, 0x80, 0, 0, 0, 0]],
  ["that continues nothing", [0x80, 0x80, 0, 0, 0, 0]],
  ["that is a long ping", [0x89, 0xfe]],
])("a frame %s, sent with the handshake, gets a status and closes the socket", async (_, bytes) => {
  const socket = send((await startPair(echo)).port, handshake() + String.fromCharCode(...bytes));
  await once(socket, "end");
  expect(socket.text).toMatch(/grpc-status: 13.*WebSocket does not allow/s);
});

test("an early status reaches a caller that sends on, though its connection is to close", async () => {
  const { port } = await startPair(echo, { readMaxBytes: 10 });
  const upload = frame("x".repeat(16_000_000));
  const head = get("POST /a.B/C HTTP/1.1", grpcWeb, "connection: close", `content-length: ${upload.length}`);
  const socket = send(port, head).pause();
  await promisify(socket.write).call(socket, upload);
  await once(socket.resume(), "end");
  expect(socket.text).toContain("grpc-status: 8");
});

test("a request that offers h2c meets what the server has put before the gateway", async () => {
  const { port, server, backend } = await startPair(echo);
  server.removeAllListeners("request").on("request", (_, response) => response.writeHead(401).end());
  const socket = send(port, post("POST /a.B/C HTTP/1.1", grpcWeb, ...h2c));
  await once(socket, "end");
  expect([socket.text.slice(0, 12), backend.streams]).toEqual(["HTTP/1.1 401", []]);
});
