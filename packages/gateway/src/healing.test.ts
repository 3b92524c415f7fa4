import { once } from "node:events";
import { createServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { Code } from "@connectrpc/connect";
import { expect, onTestFinished, test, vi } from "vitest";
import { complete, frame, overHttp, overSocket } from "../../../testing/callers.ts";
import { grpcHeaders, startScriptedBackend } from "../../../testing/scripted-backend.ts";
import { echo, listen, respond, startGateway, startPair, startRawBackend } from "../../../testing/servers.ts";

/** Takes over the ticks of pings. The function that it gives lets seconds pass, with time for an answer after each. */
function useTicks() {
  vi.useFakeTimers({ toFake: ["setInterval", "clearInterval"] });
  onTestFinished(() => void vi.useRealTimers());
  return async (seconds, step = 1) => {
    for (let n = 0; n < seconds; n += step) {
      vi.advanceTimersByTime(1000 * step);
      await sleep(10);
    }
  };
}

function greet(call) {
  call.headers(grpcHeaders);
  call.data(frame("open"));
}

async function openStream(url) {
  const call = await overHttp(url);
  call.end();
  expect(await call.next()).toBe("open");
  return call;
}

test("a connection that dies silently ends its calls within 30 s, and is replaced before that", async () => {
  const pass = useTicks();
  const backend = await startScriptedBackend(greet);
  const { url, errors } = await startGateway({ backend: backend.address });
  const stream = await openStream(url);
  backend.connections[0].isFrozen = true;
  await pass(13);
  await openStream(url);
  await pass(16);
  expect(await stream.finish()).toMatchObject({ code: Code.Unavailable, message: expect.stringContaining("PING") });
  expect([backend.connections.length, errors.length]).toEqual([2, 1]);
});

test("with ping off, a backend may stand still", async () => {
  const pass = useTicks();
  const backend = await startScriptedBackend(greet);
  const { url, errors } = await startGateway({ backend: { address: backend.address, ping: false } });
  await openStream(url);
  backend.connections[0].isFrozen = true;
  await pass(60, 10);
  expect([backend.connections[0].frames.includes("PING"), errors]).toEqual([false, []]);
});

test("connections that are draining do not count against the pool", async () => {
  const backend = await startScriptedBackend((call) => {
    call.goAway(call.id, 0);
    greet(call);
  });
  const { url } = await startGateway({ backend: backend.address });
  for (let n = 0; n < 140; n++) await openStream(url);
  expect(backend.connections).toHaveLength(140);
});

test("200 calls to a backend that is failing make few connections, and it is used again once it is back", async () => {
  const failing = await listen(createServer((socket) => socket.destroy()));
  const { url } = await startGateway({ backend: failing.address });
  for (let n = 0; n < 200; n++) expect((await complete(overHttp(url))).code).toBe(Code.Unavailable);
  expect(failing.sockets.size).toBeLessThan(30);
  failing.kill();
  await startRawBackend(echo, { port: failing.port });
  await vi.waitFor(async () => expect((await complete(overHttp(url))).code).toBe(0), 10_000);
});

test.each([
  ["stop is closed, and its call cancelled", false],
  ["come stays open", true],
])("a socket whose pongs %s", async (_, autoPong) => {
  const pass = useTicks();
  const { url, backend } = await startPair(echo);
  const call = await overSocket(url);
  call.send(frame("open"));
  await call.next();
  if (!autoPong) call.socket.pong = () => {};
  const cancelled = once(backend.streams[0].stream, "close");
  await pass(50, 5);
  if (autoPong) return expect((await complete(call)).code).toBe(0);
  await cancelled;
  expect(await call.finish()).toMatchObject({ code: Code.Unavailable, message: expect.stringContaining("no ping") });
});

test("a socket whose upload is held up is not buried in pings, however much it downloads or waits", async () => {
  const pass = useTicks();
  const { url, backend } = await startPair((stream) => respond(stream));
  const call = await overSocket(url);
  call.send(frame("x".repeat(30_000_000)));
  await sleep(300);
  await pass(60, 5);
  const [{ stream }] = backend.streams;
  for (let n = 0; n < 200; n++) {
    stream.write(frame("x".repeat(100_000)));
    expect(await call.next()).toHaveLength(100_000);
  }
  stream.end();
  expect((await call.finish()).code).toBe(0);
});
