import { gzipSync } from "node:zlib";
import { Code } from "@connectrpc/connect";
import { afterEach, describe, expect, test, vi } from "vitest";
import { bindService, createChannel } from "../../../client/src/index.ts";
import { concatBytes, encodeBase64, encodeFrame } from "../../../protocol/src/index.ts";
import { createHistory } from "../calls/history.ts";
import { tapFetch } from "./fetch.ts";
import { tapWire } from "./wire.ts";

const bytesOf = (text) => new TextEncoder().encode(text);
const frame = (text, flags = 0) => encodeFrame(flags & 1 ? gzipSync(text) : bytesOf(text), flags);
const ok = frame("grpc-status: 0\r\n", 0x80);
const grpcWeb = { "content-type": "application/grpc-web+proto" };
const respond = (frames, headers = {}) => new Response(concatBytes(frames), { headers: { ...grpcWeb, ...headers } });

function decode(bytes) {
  const text = new TextDecoder().decode(bytes);
  if (text === "garbage") throw new Error("no such wire type");
  return text;
}

/** Makes one streaming call, and gives what the app got. With a `history`, the channel is tapped. */
async function run(fetch, history, options = {}) {
  const channel = createChannel({ baseUrl: "http://localhost/api", fetch, ...options });
  if (history) channel.fetchWire = tapWire(channel.fetchWire, { wire: "binary", source: "test" }, history.add);
  const { watch } = bindService(channel, "t.S", {
    watch: { name: "Watch", methodKind: "server_streaming", encode: bytesOf, decode },
  });
  const messages = [];
  try {
    for await (const message of watch("ask")) if (messages.push(message) === options.stopAfter) break;
    return { messages, code: 0, message: "" };
  } catch ({ code, rawMessage }) {
    return { messages, code, message: rawMessage };
  }
}

const stalled = (first) => new Response(new ReadableStream({ start: (c) => c.enqueue(first) }), { headers: grpcWeb });
const texts = (call) => call.messages.map(({ direction, data }) => `${direction} ${data && atob(data)}`);

describe("the app gets the same with and without the tap, and the record says what it got", () => {
  const cases = {
    success: [() => respond([frame("a"), frame(""), ok]), 0],
    "a status in the trailers": [() => respond([frame("a"), frame("grpc-status: 5\r\ngrpc-message: a%20b", 0x80)]), 5],
    "trailers only": [() => respond([], { "grpc-status": "7", "grpc-message": "no" }), 7],
    "trailers that overrule the headers": [() => respond([frame("a"), ok], { "grpc-status": "7" }), 0],
    "no trailers": [() => respond([frame("a")]), Code.Unknown],
    "a body cut inside a frame": [() => respond([frame("abc").subarray(0, 6)]), Code.Internal],
    "a bad frame": [() => respond([frame("a"), Uint8Array.of(66, 0, 0, 0, 0)]), Code.Internal],
    "a message that does not decode": [() => respond([frame("garbage"), ok]), Code.Internal],
    "a proxy's page": [() => new Response("<p>", { status: 502, headers: { "content-type": "text/html" } }), 14],
    "no connection": [() => Promise.reject(new TypeError("Failed to fetch")), Code.Unavailable],
    "a deadline": [() => stalled(frame("a")), Code.DeadlineExceeded, { defaultTimeoutMs: 200 }],
    "too large a message": [() => respond([frame("abcdef"), ok]), Code.ResourceExhausted, { readMaxBytes: 3 }],
    gzip: [() => respond([frame("a", 1), frame("b"), frame("grpc-status: 9", 0x81)], { "grpc-encoding": "gzip" }), 9],
    "gzip to the end": [() => respond([frame("a", 1), frame("grpc-status: 0", 0x81)], { "grpc-encoding": "gzip" }), 0],
    text: [
      () =>
        new Response(encodeBase64(frame("a")) + encodeBase64(ok), {
          headers: { "content-type": "application/grpc-web-text" },
        }),
      0,
      { format: "text" },
    ],
  };
  test.each(Object.entries(cases))("%s", async (_name, [fetch, code, options]) => {
    const history = createHistory();
    const got = await run(fetch, history, options);
    expect(got).toEqual(await run(fetch, undefined, options));
    expect(got.code).toBe(code);
    await vi.waitFor(() => {
      const [call] = history.list();
      expect(call).toMatchObject({ baseUrl: "http://localhost/api", method: "t.S/Watch" });
      expect(call.outcome).toMatchObject({ code, message: got.message });
      const expected = ["sent ask", ...got.messages.map((text) => `received ${text}`)];
      expect(texts(call).slice(0, expected.length)).toEqual(expected);
    });
  });
});

function endless(onPull) {
  const source = { pull: (controller) => controller.enqueue(frame(`${onPull()}`)) };
  return new Response(new ReadableStream(source, { highWaterMark: 0 }), { headers: grpcWeb });
}

test("nothing is read before the app asks for it, and leaving a stream is a cancellation", async () => {
  const history = createHistory();
  let pulls = 0;
  await run(() => endless(() => ++pulls), history, { stopAfter: 3 });
  expect(pulls).toBe(3);
  expect(history.list()[0]).toMatchObject({ received: { count: 3 }, outcome: { code: Code.Canceled } });
});

test("of a message over 4 MiB only the size is kept", async () => {
  const history = createHistory();
  await run(() => respond([frame("x".repeat(5e6)), frame("small"), ok]), history);
  const [call] = history.list();
  expect(texts(call)).toEqual(["sent ask", "received undefined", "received small"]);
  expect(call.received).toEqual({ count: 2, bytes: 5e6 + 5 });
});

describe("another client's fetch", () => {
  afterEach(() => vi.unstubAllGlobals());
  const url = "http://localhost/t.S/Watch";
  const init = { method: "POST", headers: grpcWeb, body: frame("ask") };

  function tapped(response) {
    const history = createHistory();
    vi.stubGlobal("fetch", async (input) => {
      if (input instanceof Request) expect(new Uint8Array(await input.arrayBuffer())).toEqual(frame("ask"));
      return response;
    });
    tapFetch("test", () => true, history.add);
    return history;
  }

  test("gets the very same response, of which nothing is read ahead", async () => {
    let pulls = 0;
    const response = endless(() => ++pulls);
    const history = tapped(response);
    expect(await fetch(url, init)).toBe(response);
    const reader = response.body.getReader();
    await reader.read();
    await reader.cancel();
    expect(pulls).toBe(1);
    expect(texts(history.list()[0])).toEqual(["sent ask", "received 1"]);
    expect(history.list()[0].outcome.code).toBe(Code.Canceled);
  });

  test("may pass a Request, and read the body whole", async () => {
    const history = tapped(respond([frame("a"), ok]));
    await (await fetch(new Request(url, init))).arrayBuffer();
    expect(texts(history.list()[0])).toEqual(["sent ask", "received a"]);
    expect(history.list()[0].outcome.code).toBe(0);
  });

  test("is left alone if it is not gRPC-Web", async () => {
    const history = tapped(new Response("hi"));
    expect(await (await fetch(url, { headers: { "content-type": "application/json" } })).text()).toBe("hi");
    expect(history.list()).toEqual([]);
  });
});
