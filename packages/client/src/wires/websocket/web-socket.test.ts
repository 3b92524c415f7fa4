import { once } from "node:events";
import { createServer } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { Code, createChannel } from "protolane";
import { webSocket } from "protolane/websocket";
import { expect, onTestFinished, test, vi } from "vitest";
import { WebSocket, WebSocketServer } from "ws";
import { feed, from, runInterop, sizesOf } from "../../../../../testing/interop/cases.ts";
import { startGrpcJs } from "../../../../../testing/interop/grpc-js-backend.ts";
import { createInteropClient } from "../../../../../testing/interop/interop.proto";
import { closedAddress, listen, startGateway } from "../../../../../testing/servers.ts";
import { encodeFieldsFrame, encodeFrame } from "../../../../protocol/src/index.ts";

const headers = encodeFieldsFrame([["x-a", "1"]]);
const ok = encodeFieldsFrame([["grpc-status", "0"]]);
const payload = (size) => encodeFrame(Uint8Array.of(10, size, ...new Uint8Array(size)));

const clientFor = (baseUrl, options = {}, channel = {}) =>
  createInteropClient(createChannel({ baseUrl, duplex: webSocket({ WebSocket, ...options }), ...channel }));

/** A server that runs `script` on a socket's first message. `peer` resolves then, with all that the socket receives. */
async function scripted(script, options = {}, channel = {}) {
  const server = createServer();
  const peer = new Promise((resolve) => {
    new WebSocketServer({ server }).on("connection", (socket) => {
      const received = [];
      const closed = once(socket, "close");
      socket.on("message", (message) => {
        if (received.push(message) > 1) return;
        script(socket);
        resolve({ socket, received, closed });
      });
    });
  });
  return { client: clientFor((await listen(server)).url, options, channel), peer };
}

const answer =
  (...messages) =>
  (socket) => {
    for (const message of messages) socket.send(message);
    socket.close(1000);
  };

test.each([false, true])("the interop cases pass through the gateway, with serverStreams %s", async (serverStreams) => {
  const backend = await startGrpcJs();
  onTestFinished(backend.stop);
  const { url } = await startGateway({ backend: backend.address });
  const { seen, expected } = await runInterop({ baseUrl: url, duplex: webSocket({ WebSocket, serverStreams }) });
  expect(seen).toEqual(expected);
});

test("it sends metadata, then pieces that grpcwebproxy accepts, then the end mark", async () => {
  const intercept = (next) => (request) => {
    request.header.set("authorization", "Bearer t");
    return next(request);
  };
  const { client, peer } = await scripted(
    (socket) =>
      socket.on("message", (message) => message[0] === 1 && answer(headers, encodeFrame(Buffer.of()), ok)(socket)),
    {},
    { interceptors: [intercept], format: "text" },
  );
  await client.upload(from([{ body: new Uint8Array(100_000) }]), { timeoutMs: 20_000 });
  const [metadata, ...pieces] = (await peer).received;
  expect(`${metadata}`).toMatch(
    /^authorization: Bearer t\r\ncontent-type: application\/grpc-web\+proto\r\ngrpc-timeout/,
  );
  expect(pieces.map((piece) => piece[0])).toEqual([0, 0, 0, 0, 1]);
  expect(Math.max(...pieces.map((piece) => piece.length))).toBeLessThan(32 * 1024);
});

test.each([1, 7, 1000])("a response cut every %i bytes reads the same", async (step) => {
  const body = Buffer.concat([headers, payload(2), payload(3), ok]);
  const pieces = Array.from({ length: Math.ceil(body.length / step) }, (_, n) =>
    body.subarray(n * step, (n + 1) * step),
  );
  const { client } = await scripted(answer(...pieces), { serverStreams: true });
  const onHeader = vi.fn((header) => header.get("x-a"));
  expect(await sizesOf(client.download({}, { onHeader }))).toEqual([2, 3]);
  expect(onHeader).toHaveReturnedWith("1");
});

const notFound = encodeFieldsFrame([["grpc-status", "5"]]);

test.each([
  ["is trailers-only", answer(notFound), Code.NotFound, ""],
  ["is trailers-only with an empty second block", answer(notFound, encodeFieldsFrame([])), Code.NotFound, ""],
  ["has no trailers", answer(headers, payload(1)), Code.Unknown, "no grpc-status"],
  ["has no headers", answer(payload(1), ok), Code.Internal, "sent no headers"],
  ["is empty", answer(), Code.Internal, "sent no headers"],
  ["is text", answer("hello"), Code.Internal, "sent text"],
  ["is cut off", (socket) => socket.send(headers, () => socket.terminate()), Code.Unavailable, "connection was lost"],
  ["is a close with a reason", (socket) => socket.close(1009, "too big"), Code.Unavailable, "1009: too big"],
])("a response that %s fails the call", async (_, script, code, text) => {
  const { client } = await scripted(script);
  const failure = { code, message: expect.stringContaining(text) };
  await expect(sizesOf(client.converse(feed().requests))).rejects.toMatchObject(failure);
});

test("a server that is down is named", async () => {
  const address = await closedAddress();
  const failure = { code: Code.Unavailable, message: expect.stringContaining(address) };
  await expect(clientFor(`http://${address}`).upload(from([]))).rejects.toMatchObject(failure);
});

test("a runtime without WebSocket is told what to pass", async () => {
  vi.stubGlobal("WebSocket", undefined);
  onTestFinished(() => void vi.unstubAllGlobals());
  const client = clientFor("http://localhost", { WebSocket: undefined });
  await expect(client.upload(from([]))).rejects.toThrow("webSocket({ WebSocket })");
});

test("an error from the request iterable ends the call, and the request never looks complete", async () => {
  const { client, peer } = await scripted(() => {});
  async function* requests() {
    yield {};
    await peer;
    throw new Error("out of data");
  }
  await expect(client.upload(requests())).rejects.toThrow("out of data");
  const { received, closed } = await peer;
  await closed;
  expect(received.slice(1).map((message) => message[0])).toEqual([0]);
});

test("leaving the loop closes the socket", async () => {
  const { client, peer } = await scripted((socket) => socket.send(Buffer.concat([headers, payload(1)])));
  for await (const _ of client.converse(feed().requests)) break;
  const { socket, closed } = await peer;
  await closed;
  expect(socket.readyState).toBe(WebSocket.CLOSED);
});

test("a server that does not read holds the request iterable back", async () => {
  const { client, peer } = await scripted((socket) => socket.pause());
  let pulled = 0;
  async function* requests() {
    for (; pulled < 1024; pulled++) yield { body: new Uint8Array(65_536) };
  }
  const failure = client.upload(requests()).catch((reason) => reason);
  const { socket } = await peer;
  for (let before = -1; pulled !== before; await sleep(200)) before = pulled;
  expect(pulled).toBeLessThan(512);
  socket.terminate();
  expect((await failure).code).toBe(Code.Unavailable);
});

test("a reader that falls too far behind gets what was queued, then ResourceExhausted", async () => {
  const { client, peer } = await scripted((socket) => socket.send(Buffer.concat([headers, payload(1)])), {
    queueMaxBytes: 750,
  });
  const sizes = [];
  async function read() {
    for await (const { body } of client.converse(feed().requests)) {
      if (sizes.push(body.length) > 1) continue;
      const { socket, closed } = await peer;
      for (let sent = 0; sent < 10; sent++) socket.send(payload(100));
      await closed;
    }
  }
  await expect(read()).rejects.toMatchObject({ code: Code.ResourceExhausted });
  expect(sizes).toEqual([1, 100, 100, 100]);
});

test("a call that is cancelled in the turn that made it opens no socket", async () => {
  const Socket = vi.fn();
  const controller = new AbortController();
  const call = clientFor("http://127.0.0.1", { WebSocket: Socket }).upload(from([]), { signal: controller.signal });
  controller.abort();
  await expect(call).rejects.toMatchObject({ code: Code.Canceled });
  expect(Socket).not.toHaveBeenCalled();
});
