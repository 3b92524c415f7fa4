import { once } from "node:events";
import { createServer } from "node:http";
import { constants } from "node:http2";
import { createServer as createTcpServer } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";
import { Code } from "@connectrpc/connect";
import { describe, expect, test, vi } from "vitest";
import { complete, frame, overHttp, wires } from "../../../testing/callers.ts";
import {
  closedAddress,
  echo,
  listen,
  respond,
  startGateway,
  startPair,
  startRawBackend,
  startTap,
} from "../../../testing/servers.ts";

const eventually = (check) => vi.waitFor(check, { timeout: 10_000 });
const naming = (text, code = Code.Unavailable) => ({ code, message: expect.stringContaining(text) });
const block = frame("x".repeat(65_531));
/** 64 MiB in all, of which socket buffers can take a few. */
const blocks = 1024;

/** Sends the blocks as fast as `send` allows. `stalled` resolves to their count once it stops growing. */
function flood(send) {
  let sent = 0;
  const done = (async () => {
    for (; sent < blocks; sent++) await send(block);
  })();
  async function stalled() {
    for (let before = 0; sent === 0 || sent !== before; await sleep(200)) before = sent;
    return sent;
  }
  return { done, stalled };
}

describe.each(wires)("over %s", (_, open) => {
  test("a backend that is down is named", async () => {
    const backend = await closedAddress();
    const { url, errors } = await startGateway({ backend });
    expect(await complete(open(url))).toMatchObject(naming(`${backend} (ECONNREFUSED)`));
    expect(errors).toHaveLength(1);
  });

  test("a backend that dies inside a message gives Unavailable, and serves again after a restart", async () => {
    const { url, backend } = await startPair((stream) => {
      respond(stream).write(Buffer.concat([frame("whole"), frame("partial").subarray(0, 8)]));
    });
    const call = await open(url);
    expect(await call.next()).toBe("whole");
    backend.kill();
    expect(await call.finish()).toMatchObject({ messages: [], ...naming(backend.address) });

    await startRawBackend(echo, { port: backend.port });
    expect((await complete(open(url))).messages).toEqual(["hello"]);
  });

  test("a backend that dies inside a very large message cuts the caller off", async () => {
    const { url, backend } = await startPair((stream) => {
      respond(stream).write(frame("x".repeat(4_000_000)).subarray(0, 2_000_000), () => backend.kill());
    });
    await expect(complete(open(url))).rejects.toThrow(/aborted|inside a frame/);
  });

  test("a caller that leaves cancels the call, and its request does not look complete", async () => {
    const backend = await startRawBackend(echo);
    const tap = await startTap(backend.port);
    const call = await open((await startGateway({ backend: tap.address })).url);
    call.send(frame("one"));
    await call.next();
    call.leave();
    await eventually(() => expect(backend.streams[0].stream.rstCode).toBe(constants.NGHTTP2_CANCEL));
    expect(tap.frameTypes()).toEqual(["HEADERS", "DATA", "RST_STREAM"]);
  });

  test("a stalled reader holds the backend back, delays no other call and loses nothing", async () => {
    const { url, backend } = await startPair((stream, headers) => headers["x-flood"] || echo(stream));
    const call = await open(url, { "x-flood": "1" });
    await eventually(() => expect(backend.streams).toHaveLength(1));
    const stream = respond(backend.streams[0].stream);
    const { done, stalled } = flood((bytes) => stream.write(bytes) || once(stream, "drain"));
    expect(await stalled()).toBeLessThan(blocks / 2);
    expect((await complete(open(url))).code).toBe(0);
    done.then(() => stream.end());
    const { messages, code } = await call.finish();
    expect([messages.length, code]).toEqual([blocks, 0]);
  });

  test("a stalled backend holds the caller back and loses nothing", async () => {
    const { url, backend } = await startPair(() => {});
    const call = await open(url);
    const { done, stalled } = flood(call.send);
    expect(await stalled()).toBeLessThan(blocks / 2);
    const [{ stream }] = backend.streams;
    done.then(call.end);
    let received = 0;
    for await (const chunk of stream) received += chunk.length;
    expect(received).toBe(blocks * block.length);
  });

  test("a slow reader gets every message of a backend that has finished and gone", async () => {
    const { url, backend, sockets } = await startPair(() => {});
    const call = await open(url);
    await eventually(() => expect(backend.streams).toHaveLength(1));
    const stream = respond(backend.streams[0].stream);
    // Small steps, so that the response ends with the gateway paused and room left in the stream's window.
    let sent = 0;
    const paused = () => [...sockets].some((socket) => socket.writableLength > 64_000);
    for (; !paused(); sent++) await new Promise((resolve) => stream.write(block, () => setTimeout(resolve, 1)));
    stream.end(frame("last"));
    await sleep(200);
    backend.kill();
    await sleep(50);
    const { messages, code } = await call.finish();
    expect([messages.length, messages.at(-1), code]).toEqual([sent + 1, "last", 0]);
  });

  test.each([
    ["resets the call", (stream) => stream.close(constants.NGHTTP2_ENHANCE_YOUR_CALM), Code.ResourceExhausted],
    ["gives no status", (stream) => respond(stream, {}, { "x-a": "b" }).end(frame("m")), Code.Internal],
    ["succeeds inside a message", (stream) => respond(stream).end(frame("cut").subarray(0, 6)), Code.Internal],
    ["sends a trailer frame", (stream) => respond(stream).end(Buffer.of(0x80, 0, 0, 0, 0)), Code.Internal],
    ["answers 503", (stream) => stream.respond({ ":status": 503 }, { endStream: true }), Code.Unavailable],
    ["serves a page", (stream) => stream.end("<html>"), Code.Unknown],
    ["refuses every stream", (stream) => stream.close(constants.NGHTTP2_REFUSED_STREAM), Code.Unavailable],
  ])("a backend that %s is named", async (_, behave, code) => {
    const { url, backend } = await startPair(behave);
    expect(await complete(open(url))).toMatchObject(naming(backend.address, code));
  });
});

test.each(wires)(
  "a caller over %s that leaves while the backend is stalled still cancels the call",
  async (_, open) => {
    const { url, backend } = await startPair(() => {});
    const call = await open(url);
    await flood(call.send).stalled();
    call.leave();
    await eventually(() => expect(backend.streams[0].stream.rstCode).toBe(constants.NGHTTP2_CANCEL));
  },
);

describe("connections", () => {
  test("are shared between calls", async () => {
    const { url, backend } = await startPair(echo);
    await Promise.all(Array.from({ length: 20 }, () => complete(overHttp(url))));
    await complete(overHttp(url));
    expect(backend.sockets.size).toBe(1);
  });

  test("carry no reset for a call that completed, since servers hang up on too many", async () => {
    const backend = await startRawBackend((stream) => stream.resume().on("end", () => respond(stream).end()));
    const tap = await startTap(backend.port);
    const tapped = await startGateway({ backend: tap.address });
    for (let call = 0; call < 5; call++) await complete(overHttp(tapped.url));
    expect(tap.frameTypes().filter((type) => type === "HEADERS")).toHaveLength(5);
    expect(tap.frameTypes()).not.toContain("RST_STREAM");
  });

  test("have room again after a call that the backend ended early", async () => {
    const backend = await startRawBackend((stream) => respond(stream).end(), { settings: { maxConcurrentStreams: 2 } });
    const { url } = await startGateway({ backend: backend.address });
    for (let call = 0; call < 10; call++) await (await overHttp(url)).finish();
    expect(backend.sockets.size).toBe(1);
  });

  test("are added at the backend's stream limit", async () => {
    const backend = await startRawBackend(echo, { settings: { maxConcurrentStreams: 2 } });
    const { url } = await startGateway({ backend: backend.address });
    const calls = await Promise.all(Array.from({ length: 7 }, () => overHttp(url)));
    for (const call of calls) call.send(frame("open"));
    expect(await Promise.all(calls.map((call) => call.next()))).toEqual(Array(7).fill("open"));
    expect(backend.sockets.size).toBe(4);
  });

  test("that got GOAWAY finish their streams, while new calls use another", async () => {
    const { url, backend } = await startPair(echo);
    const running = await overHttp(url);
    running.send(frame("before"));
    await running.next();
    backend.streams[0].stream.session.close();
    expect((await complete(overHttp(url))).code).toBe(0);
    expect(await complete(running, "after")).toMatchObject({ messages: ["after"], code: 0 });
    expect(backend.sockets.size).toBe(2);
  });

  test("lose no call to a backend that sends GOAWAY every few calls", async () => {
    const { url } = await startPair((stream) => {
      echo(stream);
      if (stream.id === 9) stream.session.close();
    });
    const texts = Array.from({ length: 10 }, (_, caller) => Array.from({ length: 20 }, (_, n) => `${caller}.${n}`));
    const results = texts.map(async (own) => {
      const got = [];
      for (const text of own) got.push(await complete(overHttp(url), text));
      return got.map(({ messages, message }) => message ?? messages[0]);
    });
    expect(await Promise.all(results)).toEqual(texts);
  });

  test("carry a refused call again", async () => {
    const { url, backend } = await startPair((stream) =>
      backend.streams.length === 1 ? stream.close(constants.NGHTTP2_REFUSED_STREAM) : echo(stream),
    );
    expect(await complete(overHttp(url))).toMatchObject({ messages: ["hello"], code: 0 });
  });

  test("to an HTTP/1 server fail with advice", async () => {
    const { url } = await startGateway({ backend: (await listen(createServer())).address });
    expect(await complete(overHttp(url))).toMatchObject(naming("Check that it is a gRPC server"));
  });

  test("to a server that never speaks time out", async ({ onTestFinished }) => {
    const server = createTcpServer();
    const { url } = await startGateway({ backend: (await listen(server)).address });
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
    onTestFinished(() => void vi.useRealTimers());
    const result = complete(overHttp(url));
    await once(server, "connection");
    vi.advanceTimersByTime(10_000);
    vi.useRealTimers();
    expect(await result).toMatchObject(naming("no HTTP/2 handshake"));
  });
});
