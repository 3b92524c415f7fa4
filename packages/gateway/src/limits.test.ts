import { once } from "node:events";
import { constants } from "node:http2";
import { setTimeout as sleep } from "node:timers/promises";
import { Code } from "@connectrpc/connect";
import { describe, expect, test, vi } from "vitest";
import { complete, frame, overHttp, overSocket, wires } from "../../../testing/callers.ts";
import { echo, respond, startPair } from "../../../testing/servers.ts";

const block = frame("x".repeat(65_531));

async function flood(stream) {
  respond(stream);
  while (!stream.destroyed) if (!stream.write(block)) await once(stream, "drain").catch(() => {});
}

describe.each(wires)("over %s", (_, open) => {
  test("a call past maxCalls is refused at once, and one that ends makes room", async () => {
    const { url, backend } = await startPair(echo, { maxCalls: 1 });
    const first = await open(url);
    first.send(frame("open"));
    await first.next();
    const refused = await (await open(url)).finish();
    expect(refused).toMatchObject({ code: Code.ResourceExhausted, message: expect.stringContaining("limit of 1") });
    await complete(first);
    expect([(await complete(open(url))).code, backend.streams.length]).toEqual([0, 2]);
  });

  test("past maxBufferedBytes the stalled readers end, and a busy call with larger messages does not", async () => {
    const behave = (stream, headers) => (headers["x-flood"] ? flood(stream) : echo(stream));
    const { url, errors } = await startPair(behave, { maxBufferedBytes: 2 ** 20 });
    const busy = await open(url);
    for (let n = 0; n < 12; n++) (await open(url, { "x-flood": "1" })).end();
    await vi.waitFor(() => expect(errors.length).toBeGreaterThan(2), 20_000);
    await sleep(300);
    for (let n = 0; n < 10; n++) {
      busy.send(frame("x".repeat(200_000)));
      expect(await busy.next()).toHaveLength(200_000);
    }
    expect(new Set(errors.map(({ code }) => code))).toEqual(new Set([Code.ResourceExhausted]));
  });

  test("uploads that wait for a backend count too", async () => {
    const { url } = await startPair(() => {}, { maxBufferedBytes: 200_000 });
    const call = await open(url);
    call.send(frame("x".repeat(4_000_000)));
    expect((await call.finish()).code).toBe(Code.ResourceExhausted);
  });

  test("an upload that stalls frees its backend", async () => {
    const { url, backend } = await startPair((stream) => stream.resume(), { stallTimeoutMs: 200 });
    const call = await open(url);
    call.send(frame("hello").subarray(0, 7));
    expect(await call.finish()).toMatchObject({
      code: Code.DeadlineExceeded,
      message: expect.stringContaining("0.2 s"),
    });
    await vi.waitFor(() => expect(backend.streams[0].stream.rstCode).toBe(constants.NGHTTP2_CANCEL));
  });

  test("one that makes progress, or that its backend holds up, does not stall", async ({ onTestFinished }) => {
    const { url, backend } = await startPair(() => {});
    const call = await open(url);
    await vi.waitFor(() => expect(backend.streams).toHaveLength(1));
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    onTestFinished(() => void vi.useRealTimers());
    const [{ stream }] = backend.streams;
    const message = frame("x".repeat(4_000_000));
    for (let at = 5; at < 25; at++) {
      call.send(message.subarray(at === 5 ? 0 : at, at + 1));
      await once(stream, "data");
      vi.advanceTimersByTime(25_000);
    }
    stream.pause();
    call.send(message.subarray(25));
    await sleep(500);
    vi.advanceTimersByTime(600_000);
    stream.resume().on("end", () => respond(stream).end());
    call.end();
    expect((await call.finish()).code).toBe(0);
  });
});

test("between messages, a request stalls over HTTP and may rest on a socket", async () => {
  const { url } = await startPair(echo, { stallTimeoutMs: 200 });
  const [socket, http] = [await overSocket(url), await overHttp(url)];
  for (const call of [socket, http]) await call.send(frame("one"));
  expect(await http.finish()).toMatchObject({ messages: ["one"], message: expect.stringContaining("use a WebSocket") });
  expect(await complete(socket, "two")).toMatchObject({ messages: ["one", "two"], code: 0 });
});

test("a socket's message reaches the backend before its end has come", async () => {
  const { url, backend } = await startPair(() => {});
  const { socket } = await overSocket(url);
  socket.send(Buffer.concat([Buffer.of(0), frame("x".repeat(1000)).subarray(0, 100)]), { fin: false });
  await vi.waitFor(() => expect(backend.streams[0].stream.readableLength).toBe(100));
});
