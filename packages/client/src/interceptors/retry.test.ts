import { createWritableIterable } from "@connectrpc/connect/protocol";
import { Code, retry } from "protolane";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { chunked, note, OK, status } from "../../../../testing/frames.ts";
import { notes, outcome, probe } from "../../test/calls.ts";
import { echoDuplex } from "../../test/echo-duplex.ts";
import { scripted } from "../../test/loopback.ts";

const down = { body: [status(14)] };
const fine = { body: [note("ok"), OK] };
const quick = (options) => [retry({ initialBackoffMs: 1, ...options })];

test.each(["get", "watch", "upload"])("%s is sent again after a proxy's page and after a status", async (method) => {
  const { baseUrl, requests } = await scripted({ http: 503, headers: { "content-type": "text/html" } }, down, fine);
  const input = method === "upload" ? notes("a", "b") : { text: "a" };
  expect(await outcome(probe({ baseUrl, interceptors: quick() })[method](input))).toEqual({ code: 0, texts: ["ok"] });
  const body = Buffer.concat(method === "upload" ? [note("a"), note("b")] : [note("a")]);
  expect(requests.map((request) => request.body)).toEqual([body, body, body]);
});

test.each([
  ["stops after three attempts", "get", down, {}, 3],
  ["obeys maxAttempts", "watch", down, { maxAttempts: 5 }, 5],
  ["leaves a method alone that is not idempotent", "charge", down, {}, 1],
  ["repeats it when told to", "charge", down, { methods: ({ name }) => name === "Charge" }, 3],
  ["leaves other codes alone", "get", { body: [status(10)] }, {}, 1],
  ["repeats them when told to", "get", { body: [status(10)] }, { codes: [Code.Aborted] }, 3],
  ["never repeats after a message", "watch", { body: [note("a"), status(14)] }, {}, 1],
  ["stops at a negative pushback", "get", { body: [status(14, "grpc-retry-pushback-ms: -1")] }, {}, 1],
  ["stops at a pushback that is no number", "get", { body: [status(14, "grpc-retry-pushback-ms: soon")] }, {}, 1],
])("it %s", async (_, method, script, options, attempts) => {
  const { baseUrl, requests } = await scripted(script);
  const { error } = await outcome(probe({ baseUrl, interceptors: quick(options) })[method]({}));
  expect([error.isWireError, requests.length]).toEqual([true, attempts]);
});

test("a repeated stream ends with the metadata of its last attempt", async () => {
  const last = { headers: { "x-try": "2" }, body: [status(0, "x-tail: 2")] };
  const { baseUrl } = await scripted({ headers: { "x-try": "1" }, body: [status(14, "x-tail: 1")] }, last);
  const [onHeader, onTrailer] = [vi.fn(), vi.fn()];
  await outcome(probe({ baseUrl, interceptors: quick() }).watch({}, { onHeader, onTrailer }));
  expect([onHeader.mock.calls[0][0].get("x-try"), onTrailer.mock.calls[0][0].get("x-tail")]).toEqual(["2", "2"]);
});

test("a producer that reuses its buffer is replayed as it was", async () => {
  async function* reusing() {
    const message = { data: new Uint8Array(1) };
    for (message.data[0] = 1; message.data[0] < 3; message.data[0]++) yield message;
  }
  const { baseUrl, requests } = await scripted(down, fine);
  await probe({ baseUrl, interceptors: quick() }).upload(reusing());
  expect(requests.map(({ body }) => [body[7], body[15]])).toEqual([
    [1, 2],
    [1, 2],
  ]);
});

test("a request stream that is too large to keep is sent whole, once", async () => {
  const { baseUrl, requests } = await scripted(down, fine);
  const texts = Array(6).fill("x".repeat(2 ** 20));
  const { code } = await outcome(probe({ baseUrl, interceptors: quick() }).upload(notes(...texts)));
  expect([code, requests.map(({ body }) => body.length)]).toEqual([14, [6 * note(texts[0]).length]]);
});

test("a live stream loses no message to the attempt that failed while waiting for it", async () => {
  const { duplex } = echoDuplex({ refusals: [14] });
  const input = createWritableIterable();
  const stream = probe({ duplex, interceptors: quick() }).chat(input);
  const [{ value }] = await Promise.all([stream.next(), input.write({ text: "a" })]);
  const rest = outcome(stream);
  for (const text of "bc") await input.write({ text });
  input.close();
  expect([value.text, await rest]).toEqual(["a", { code: 0, texts: ["b", "c"] }]);
});

describe("waiting", () => {
  beforeEach(() => vi.useFakeTimers({ now: 0 }));
  afterEach(() => vi.useRealTimers().restoreAllMocks());

  async function attempts(options, { random = 0.5, pushbacks = [], call } = {}) {
    vi.spyOn(Math, "random").mockReturnValue(random);
    const [times, timeouts] = [[], []];
    function fetch(_, { headers }) {
      const pushback = pushbacks[times.length];
      times.push(Date.now());
      timeouts.push(headers.get("grpc-timeout"));
      return chunked([status(14, pushback ? `grpc-retry-pushback-ms: ${pushback}` : "")]);
    }
    const result = outcome(probe({ fetch, interceptors: [retry(options)] }).get({}, call));
    await vi.runAllTimersAsync();
    return { times, timeouts, code: (await result).code };
  }

  test("grows up to the cap", async () => {
    expect((await attempts({ maxAttempts: 5, maxBackoffMs: 300 })).times).toEqual([0, 100, 300, 600, 900]);
  });

  test.each([
    [0, 80],
    [0.999, 120],
  ])("has jitter: a draw of %d waits %i ms", async (random, ms) => {
    expect((await attempts({ maxAttempts: 2 }, { random })).times).toEqual([0, ms]);
  });

  test("follows a pushback exactly, and then starts over", async () => {
    expect((await attempts({ maxAttempts: 4 }, { pushbacks: [0, 777] })).times).toEqual([0, 100, 877, 977]);
  });

  test("shares one deadline, which also cuts the wait short", async () => {
    const result = await attempts({ maxAttempts: 9 }, { call: { timeoutMs: 500 } });
    expect(result).toMatchObject({ code: Code.DeadlineExceeded, timeouts: ["500m", "400m", "200m"] });
    expect(Date.now()).toBe(500);
  });
});
