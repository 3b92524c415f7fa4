import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { gzipSync } from "node:zlib";
import { bearer, Code, createChannel, retry } from "protolane";
import { grpc } from "protolane/node";
import { expect, onTestFinished, test, vi } from "vitest";
import { createCertificates } from "../../../testing/certificates.ts";
import { field, frame } from "../../../testing/frames.ts";
import { from, runInterop, sizesOf } from "../../../testing/interop/cases.ts";
import { serverCredentials, startGrpcJs } from "../../../testing/interop/grpc-js-backend.ts";
import { createInteropClient } from "../../../testing/interop/interop.proto";
import { startNativeBackend } from "../../../testing/interop/native-backend.ts";
import { closedAddress, respond, startRawBackend } from "../../../testing/servers.ts";

const certificates = await createCertificates();
const { ca, client: identity } = certificates;
const clientOf = ({ url }, options) =>
  createInteropClient(createChannel({ baseUrl: url, protocol: grpc(), ...options }));
const block = frame(0, field(1, Buffer.alloc(60_000)));

test.each([
  ["plaintext", undefined],
  ["TLS", { ca, servername: "backend.test" }],
  ["mutual TLS", { ca, servername: "backend.test", ...identity }],
])("the interop cases pass against grpc-js, over %s", async (kind, tls) => {
  const { address, stop } = await startGrpcJs({ credentials: serverCredentials(certificates)[kind] });
  onTestFinished(stop);
  const { seen, expected } = await runInterop({
    baseUrl: `http${tls ? "s" : ""}://${address}`,
    protocol: grpc({ tls }),
    live: true,
  });
  expect(seen).toEqual(expected);
});

test("they pass in JSON against a server that takes that", async () => {
  const { seen, expected } = await runInterop({
    baseUrl: (await startNativeBackend()).url,
    protocol: grpc(),
    live: true,
    json: true,
  });
  expect(seen).toEqual(expected);
});

test("a channel for each call still makes one connection", async () => {
  const backend = await startNativeBackend();
  for (let n = 0; n < 5; n++) await clientOf(backend).nothing({});
  expect(backend.sockets.size).toBe(1);
});

test("each direction goes at its reader's pace, and a caller that leaves cancels the call", async () => {
  const backend = await startRawBackend((stream) => respond(stream).write(block));
  const counts = { up: 0, down: 0 };
  async function* orders() {
    for (; ; counts.up++) yield { ballast: new Uint8Array(60_000) };
  }
  const payloads = clientOf(backend).converse(orders());
  await payloads.next();
  const [{ stream }] = backend.streams;
  const flood = () => stream.write(block, (error) => error || stream.destroyed || (counts.down++ < 1000 && flood()));
  flood();
  await sleep(300);
  expect(Math.max(counts.up, counts.down)).toBeLessThan(20);
  await payloads.return();
  await vi.waitFor(() => expect(stream.rstCode).toBe(8));
});

test("a compressed message is inflated, and one over readMaxBytes refused", async () => {
  const backend = await startRawBackend((stream) => {
    respond(stream, { "grpc-encoding": "gzip" }).end(frame(1, gzipSync(field(1, Buffer.alloc(500)))));
  });
  expect(await sizesOf(clientOf(backend).download({}))).toEqual([500]);
  await expect(clientOf(backend, { readMaxBytes: 100 }).unary({})).rejects.toMatchObject({
    code: Code.ResourceExhausted,
  });
});

test("a server that dies gives Unavailable after the messages that it sent", async () => {
  const backend = await startRawBackend((stream) => respond(stream).write(block));
  const payloads = clientOf(backend).download({});
  await payloads.next();
  backend.kill();
  await expect(payloads.next()).rejects.toMatchObject({ code: Code.Unavailable });
});

test("bearer and retry work on it", async () => {
  const backend = await startRawBackend(async (stream) => {
    await once(stream.resume(), "end");
    if (backend.streams.length > 1) respond(stream).end(frame(0, Buffer.of()));
    else
      stream.respond({ ":status": 200, "content-type": "application/grpc", "grpc-status": "14" }, { endStream: true });
  });
  await clientOf(backend, { interceptors: [bearer(() => "t"), retry({ initialBackoffMs: 1 })] }).nothing({});
  expect(backend.streams.map(({ headers }) => headers.authorization)).toEqual(["Bearer t", "Bearer t"]);
});

test.each([
  [async () => ({ baseUrl: "/" }), 'write one like "http://localhost:50051"'],
  [async () => ({ baseUrl: `http://${await closedAddress()}` }), "Check that it is running"],
  [async () => ({ baseUrl: `http://${await closedAddress()}`, protocol: grpc({ tls: { ca } }) }), "is plaintext"],
  [async () => ({ baseUrl: "https://localhost:1", protocol: grpc({ tls: { ca: "ca.pem" } }) }), "not PEM text"],
])("a channel that cannot work says why: %#", async (optionsOf, text) => {
  await expect(clientOf({}, await optionsOf()).nothing({})).rejects.toThrow(text);
});

test("a connection that no call waits for any more keeps no process alive", async () => {
  const silent = createServer((socket) => socket.unref().on("error", () => {}));
  await once(silent.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void silent.close());
  const socketCount = () => process.getActiveResourcesInfo().filter((kind) => kind === "TCPSocketWrap").length;
  const before = socketCount();
  const controller = new AbortController();
  const call = clientOf({ url: `http://127.0.0.1:${silent.address().port}` }).upload(from([]), {
    signal: controller.signal,
  });
  await once(silent, "connection");
  controller.abort();
  await expect(call).rejects.toMatchObject({ code: Code.Canceled });
  expect(socketCount()).toBeLessThanOrEqual(before);
});
