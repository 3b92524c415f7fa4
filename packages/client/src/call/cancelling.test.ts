import { getEventListeners } from "node:events";
import { type CallOptions, Code } from "protolane";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { BINARY, chunked, note, OK, status } from "../../../../testing/frames.ts";
import { bothPaths, never, outcome, probe } from "../../test/calls.ts";
import { echoDuplex } from "../../test/echo-duplex.ts";
import { scripted } from "../../test/loopback.ts";

const threeAtOnce = { body: [Buffer.concat([note("a"), note("b"), note("c")])], hold: true };
const after = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** A fetch that ignores its signal, and whose body the test writes. */
function manual() {
  const body = { cancel: vi.fn() };
  const stream = new ReadableStream({
    start: (controller) => Object.assign(body, { controller }),
    cancel: body.cancel,
  });
  return { ...body, fetch: vi.fn(() => new Response(stream, { headers: BINARY })) };
}

describe.each(bothPaths)("over a socket, %s", (_, options) => {
  test("an abort delivers no further message, though more have arrived, and closes the request", async () => {
    const { baseUrl, requests } = await scripted(threeAtOnce);
    const controller = new AbortController();
    const stream = probe({ baseUrl, ...options }).watch({}, { signal: controller.signal });
    await stream.next();
    controller.abort("enough");
    await requests[0].closed;
    expect(await outcome(stream)).toMatchObject({ texts: [], code: Code.Canceled, error: { cause: "enough" } });
  });

  test("break closes the request", async () => {
    const { baseUrl, requests } = await scripted(threeAtOnce);
    for await (const _ of probe({ baseUrl, ...options }).watch({})) break;
    await requests[0].closed;
    expect(requests[0].response.writableEnded).toBe(false);
  });

  test("an error thrown into a generator that delegates to a stream closes the request, and comes back", async () => {
    const { baseUrl, requests } = await scripted(threeAtOnce);
    const outer = (async function* () {
      yield* probe({ baseUrl, ...options }).watch({});
    })();
    await outer.next();
    await expect(outer.throw(new Error("mine"))).rejects.toThrow("mine");
    await requests[0].closed;
  });

  test("return ends a read that is waiting for headers", async () => {
    const { baseUrl, requests } = await scripted({ silent: true });
    const stream = probe({ baseUrl, ...options }).watch({});
    const read = stream.next();
    await vi.waitUntil(() => requests[0]?.body, 20_000);
    await stream.return();
    expect((await read).done).toBe(true);
    await requests[0].closed;
  });

  test("the client enforces a deadline that the server ignores", async () => {
    const { baseUrl } = await scripted({ silent: true });
    const { code } = await outcome(probe({ baseUrl, ...options }).get({}, { timeoutMs: 20.5 }));
    expect(code).toBe(Code.DeadlineExceeded);
  });

  test("a callback that throws fails the call and closes the request", async () => {
    const { baseUrl, requests } = await scripted(threeAtOnce);
    const { message } = await outcome(probe({ baseUrl, ...options }).watch({}, { onHeader: () => JSON.parse("{") }));
    expect(message).toMatch(/JSON/);
    await requests[0].closed;
  });
});

test("a stream that an interceptor opens and drops is closed with the call", async () => {
  const { baseUrl, requests } = await scripted(threeAtOnce, { body: [OK] });
  const twice = (next) => (request) => next(request).then(() => next(request));
  expect((await outcome(probe({ baseUrl, interceptors: [twice] }).watch({}))).code).toBe(0);
  await requests[0].closed;
});

describe.each(bothPaths)("leaving no timer or listener, %s", (_, path) => {
  let controller: AbortController;
  let limits: CallOptions;
  const client = (options) => probe({ idleTimeoutMs: 1000, ...path, ...options });

  beforeEach(() => {
    vi.useFakeTimers();
    controller = new AbortController();
    limits = { signal: controller.signal, timeoutMs: 60_000 };
  });
  afterEach(() => {
    const timers = vi.getTimerCount();
    vi.useRealTimers();
    expect([timers, getEventListeners(controller.signal, "abort")]).toEqual([0, []]);
  });

  test.each([0, 5])("a call ends with code %i", async (code) => {
    const { get, watch } = client({ fetch: () => chunked([note("a"), status(code)]) });
    expect([(await outcome(get({}, limits))).code, (await outcome(watch({}, limits))).code]).toEqual([code, code]);
  });

  test("a stream that is never read, or is aborted beforehand, sends nothing", async () => {
    const { fetch } = manual();
    client({ fetch }).watch({}, limits);
    await client({ fetch }).watch({}, limits).return();
    controller.abort();
    expect((await outcome(client({ fetch }).get({}, limits))).code).toBe(Code.Canceled);
    expect(fetch).not.toHaveBeenCalled();
  });

  test("break cancels the body of a fetch that ignores its signal", async () => {
    const body = manual();
    body.controller.enqueue(note("a"));
    for await (const _ of client({ fetch: body.fetch }).watch({}, limits)) break;
    expect(body.cancel).toHaveBeenCalledOnce();
  });

  test("a response that comes after the abort is cancelled", async () => {
    const { fetch, cancel } = manual();
    const call = outcome(client({ fetch: () => after(500).then(fetch) }).get({}, limits));
    await vi.advanceTimersByTimeAsync(100);
    controller.abort();
    expect((await call).code).toBe(Code.Canceled);
    await vi.advanceTimersByTimeAsync(400);
    expect(cancel).toHaveBeenCalledOnce();
  });

  test("a deadline of 30 days passes after 30 days, even inside an interceptor that hangs", async () => {
    const days = 86_400_000;
    const settled = vi.fn();
    outcome(client({ interceptors: [() => never] }).get({}, { timeoutMs: 30 * days })).then(settled);
    await vi.advanceTimersByTimeAsync(30 * days - 1);
    expect(settled).not.toHaveBeenCalled();
    await vi.advanceTimersByTimeAsync(1);
    expect(settled.mock.calls[0][0].code).toBe(Code.DeadlineExceeded);
  });

  test.each([
    ["headers", never],
    ["bytes", () => manual().fetch()],
  ])("idleTimeoutMs ends a wait for %s", async (_, fetch) => {
    const call = outcome(client({ fetch }).watch({}, limits));
    await vi.advanceTimersByTimeAsync(1000);
    expect(await call).toMatchObject({ code: Code.Unavailable, message: expect.stringContaining("idleTimeoutMs") });
  });

  test("idleTimeoutMs spares a slow message and a slow consumer", async () => {
    const body = manual();
    const stream = client({ fetch: body.fetch }).watch({}, limits);
    const first = stream.next();
    for (const byte of note("a")) {
      await vi.advanceTimersByTimeAsync(900);
      body.controller.enqueue(Uint8Array.of(byte));
    }
    await first;
    await vi.advanceTimersByTimeAsync(5000);
    body.controller.enqueue(OK);
    body.controller.close();
    expect((await outcome(stream)).code).toBe(0);
  });

  test("idleTimeoutMs and grpc-timeout count from the end of a slow client stream", async () => {
    async function* slow() {
      await after(5000);
      yield {};
    }
    const fetch = vi.fn(never);
    const call = outcome(client({ fetch }).upload(slow(), limits));
    await vi.advanceTimersByTimeAsync(5999);
    expect(fetch.mock.calls[0][1]).toMatchObject({ signal: { aborted: false } });
    expect(fetch.mock.calls[0][1].headers.get("grpc-timeout")).toBe("55000m");
    await vi.advanceTimersByTimeAsync(1);
    expect((await call).code).toBe(Code.Unavailable);
  });

  test.each(["upload", "chat"])("an abort of %s closes its request iterable, and sends no half", async (method) => {
    let finish: (value: unknown) => void;
    const iterator = {
      next: () => new Promise((resolve) => (finish = resolve)),
      return: vi.fn(async () => finish({ done: true })),
    };
    const fetch = vi.fn();
    const { duplex } = method === "chat" ? echoDuplex() : {};
    const call = outcome(client({ fetch, duplex })[method]({ [Symbol.asyncIterator]: () => iterator }, limits));
    await vi.advanceTimersByTimeAsync(1);
    controller.abort();
    expect((await call).code).toBe(Code.Canceled);
    await vi.advanceTimersByTimeAsync(1);
    expect(iterator.return).toHaveBeenCalledOnce();
    expect(fetch).not.toHaveBeenCalled();
  });
});
