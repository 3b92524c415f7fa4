import { Code } from "@connectrpc/connect";
import { afterEach, describe, expect, test, vi } from "vitest";
import { bindJsonService, connect, createChannel, rest } from "../../../client/src/index.ts";
import { concatBytes, encodeFrame } from "../../../protocol/src/index.ts";
import { createHistory } from "../calls/history.ts";
import { tapChannel } from "./channel.ts";
import { tapFetch } from "./fetch.ts";

const frame = (text, flags = 0) => encodeFrame(new TextEncoder().encode(text), flags);
const typed =
  (type) =>
  (body, status = 200) =>
    new Response(body, { status, headers: { "content-type": type } });
const json = typed("application/json");
const stream = (...frames) => typed("application/connect+json")(concatBytes(frames));
const stalled = (first) => new ReadableStream({ start: (controller) => controller.enqueue(first) });
const texts = (call) => call.messages.map(({ direction, data }) => `${direction} ${atob(data)}`);

/** Makes one call, and gives what the app got. With a `history`, the channel is tapped. */
async function run({ protocol, methodKind, fetch, options }, history) {
  const channel = createChannel({ baseUrl: "http://localhost/api?key=SECRET", fetch, protocol, ...options });
  if (history) tapChannel(channel, "test", history.add);
  const http = [{ verb: "GET", path: "/v1/{id}" }];
  const method = {
    name: "Do",
    methodKind,
    idempotency: 1,
    http,
    request: (init) => ({ ...init }),
    response: (it) => it,
  };
  const messages = [];
  try {
    const result = bindJsonService(channel, "t.S", { call: method }).call({ id: "7", q: "x" });
    for await (const message of result instanceof Promise ? [result] : result) messages.push(JSON.stringify(message));
    return { messages, code: 0, message: "" };
  } catch ({ code, rawMessage }) {
    return { messages, code, message: rawMessage };
  }
}

describe("the app gets the same with and without the tap, and the record says what it got", () => {
  const [unary, streaming] = ["unary", "server_streaming"];
  const [a, end] = [frame('{"a":1}'), frame("{}", 2)];
  const cases = {
    "Connect: success": [connect(), unary, () => json('{"a":1}'), 0],
    "Connect: an error": [connect(), unary, () => json('{"code":"not_found","message":"no"}', 404), Code.NotFound],
    "Connect: a message that does not decode": [connect(), unary, () => json("{"), Code.Internal],
    "Connect: a proxy's page": [connect(), unary, () => typed("text/html")("<p>", 502), Code.Unavailable],
    "Connect: no connection": [connect(), unary, () => Promise.reject(new TypeError("failed")), Code.Unavailable],
    "Connect: a stream": [connect(), streaming, () => stream(a, a, end), 0],
    "Connect: a stream that fails": [
      connect(),
      streaming,
      () => stream(a, frame('{"error":{"code":"aborted"}}', 2)),
      10,
    ],
    "Connect: a stream that is cut": [connect(), streaming, () => stream(a), Code.Internal],
    "Connect: a frame after the end": [connect(), streaming, () => stream(end, a), Code.Internal],
    "Connect: a body that stays open": [connect(), streaming, () => typed("application/connect+json")(stalled(end)), 0],
    "Connect: a deadline": [connect(), unary, () => json(stalled(a)), Code.DeadlineExceeded, { defaultTimeoutMs: 100 }],
    "REST: success": [rest(), unary, () => json('{"a":1}'), 0],
    "REST: an error": [rest(), unary, () => json('{"code":5,"message":"no"}', 404), Code.NotFound],
    "REST: a body that is not JSON": [rest(), unary, () => json("{"), Code.Internal],
    "REST: a stream that fails": [rest(), streaming, () => json('{"result":{"a":1}}\n{"error":{"code":9}}'), 9],
  };
  test.each(Object.entries(cases))("%s", async (_name, [protocol, methodKind, fetch, code, options]) => {
    const history = createHistory();
    const got = await run({ protocol, methodKind, fetch, options }, history);
    expect(got).toEqual(await run({ protocol, methodKind, fetch, options }));
    expect(got.code).toBe(code);
    const [call] = history.list();
    expect(call).toMatchObject({ baseUrl: "http://localhost/api", method: "t.S/Do", encoding: "json" });
    expect(call.outcome).toMatchObject({ code, message: got.message });
    const expected = ['sent {"id":"7","q":"x"}', ...got.messages.map((text) => `received ${text}`)];
    expect(texts(call).slice(0, expected.length)).toEqual(expected);
  });
});

test.each([
  [rest(), "/v1/7?q=x"],
  [connect({ get: true }), "/t.S/Do"],
])("a path is recorded without the channel's query, and without a message: %#", async (protocol, path) => {
  const history = createHistory();
  await run({ protocol, methodKind: "unary", fetch: () => json("{}") }, history);
  expect(history.list()[0].http).toEqual({ verb: "GET", path });
  expect(JSON.stringify(history.list())).not.toContain("SECRET");
});

test("on a server, a relative base URL that a custom fetch takes is recorded as it is", async () => {
  const history = createHistory();
  await run({ protocol: rest(), methodKind: "unary", fetch: () => json("{}"), options: { baseUrl: "/api" } }, history);
  expect(history.list()).toMatchObject([{ baseUrl: "/api", method: "t.S/Do", http: { path: "/v1/7?q=x" } }]);
});

describe("another client's fetch", () => {
  afterEach(() => vi.unstubAllGlobals());
  const url = "http://localhost/t.S/Do";
  const headers = { "content-type": "application/json" };

  async function captured(...request) {
    const history = createHistory();
    vi.stubGlobal("fetch", async () => json('{"a":1}'));
    tapFetch("test", () => true, history.add);
    expect(await (await fetch(...request)).json()).toEqual({ a: 1 });
    return history.list();
  }

  test.each([
    [url, { method: "POST", headers: { ...headers, "connect-protocol-version": "1" }, body: "{}" }],
    [`${url}?connect=v1&encoding=json&message=%7B%7D`],
    [`${url}?connect=v1&base64=1&encoding=json&message=e30`],
  ])("is captured if it names the Connect protocol: %s", async (...request) => {
    const [call] = await captured(...request);
    expect(call).toMatchObject({ protocol: "connect", method: "t.S/Do", outcome: { code: 0 } });
    expect(texts(call)).toEqual(["sent {}", 'received {"a":1}']);
  });

  test.each([[url, { method: "POST", headers, body: "{}" }], [`${url}?encoding=json&message=hello`]])(
    "is left alone if it is only JSON: %s",
    async (...request) => expect(await captured(...request)).toEqual([]),
  );
});
