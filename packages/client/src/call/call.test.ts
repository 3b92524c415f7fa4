import {
  createClient,
  createContextKey,
  createContextValues,
  decodeBinaryHeader,
  encodeBinaryHeader,
} from "@connectrpc/connect";
import { createWritableIterable } from "@connectrpc/connect/protocol";
import { createGrpcWebTransport } from "@connectrpc/connect-web";
import { Code, ConnectError } from "protolane";
import { describe, expect, test, vi } from "vitest";
import { BINARY, chunked, note, OK } from "../../../../testing/frames.ts";
import { bothPaths, notes, outcome, probe } from "../../test/calls.ts";
import { echoDuplex } from "../../test/echo-duplex.ts";
import { routed, scripted } from "../../test/loopback.ts";
import { NoteSchema, Probe } from "../../test/probe.proto";

const service = {
  get({ text, data }, { requestHeader, responseHeader, responseTrailer }) {
    responseHeader.set("x-head", "h");
    responseTrailer.set("x-echo-bin", requestHeader.get("x-echo-bin") ?? "");
    return { text: text.toUpperCase(), data };
  },
  async *watch({ text }, { responseHeader, responseTrailer }) {
    responseHeader.set("x-head", "h");
    yield* notes(...text);
    responseTrailer.set("x-tail", "t");
  },
  async upload(requests) {
    return { text: (await outcome(requests)).texts.join("+") };
  },
  charge(_, { responseHeader }) {
    responseHeader.set("x-head", "h");
    const details = ["card", "x".repeat(300)].map((text) => ({ desc: NoteSchema, value: { text } }));
    throw new ConnectError("100% übel\r\n", Code.FailedPrecondition, { "x-tail": "t" }, details);
  },
};

describe.each(bothPaths)("against Connect's router, %s", (_, options) => {
  const client = async () => probe({ baseUrl: await routed(service), ...options });

  test("a unary call carries a large message, headers, and binary metadata both ways", async () => {
    const data = new Uint8Array(2 ** 20).map((_, n) => n);
    const [onHeader, onTrailer] = [vi.fn(), vi.fn()];
    const headers = { "x-echo-bin": encodeBinaryHeader(Uint8Array.of(0, 255)) };
    const reply = await (await client()).get({ text: "hi", data }, { headers, onHeader, onTrailer });
    expect([reply.$typeName, reply.text, Buffer.compare(reply.data, data)]).toEqual(["lab.v1.Note", "HI", 0]);
    expect(onHeader.mock.calls.map(([header]) => header.get("x-head"))).toEqual(["h"]);
    expect(decodeBinaryHeader(onTrailer.mock.calls[0][0].get("x-echo-bin"))).toEqual(Uint8Array.of(0, 255));
  });

  test("a stream gives its headers, its messages and its trailers, in that order and once", async () => {
    const events = [];
    const stream = (await client()).watch(
      { text: "ab" },
      { onHeader: (header) => events.push(header.get("x-head")), onTrailer: (end) => events.push(end.get("x-tail")) },
    );
    for await (const { text } of stream) events.push(text);
    expect(await stream.next()).toEqual({ done: true, value: undefined });
    expect(events).toEqual(["h", "a", "b", "t"]);
  });

  test("reads that overlap get the messages in order", async () => {
    const stream = (await client()).watch({ text: "abc" });
    const results = await Promise.all(Array.from({ length: 5 }, () => stream.next()));
    expect(results.map(({ value }) => value?.text)).toEqual(["a", "b", "c", undefined, undefined]);
  });

  test.each([[["a", "b", "c"]], [[]]])("the client stream %j goes as one body", async (texts) => {
    expect((await (await client()).upload(notes(...texts))).text).toBe(texts.join("+"));
  });

  test("an error has its text, its details, and the metadata of headers and trailers", async () => {
    const { error } = await outcome((await client()).charge({}));
    expect(error).toMatchObject({ code: Code.FailedPrecondition, rawMessage: "100% übel\r\n" });
    expect(error.findDetails(NoteSchema).map(({ text }) => text)).toEqual(["card", "x".repeat(300)]);
    expect([error.metadata.get("x-head"), error.metadata.get("x-tail")]).toEqual(["h", "t"]);
  });
});

test("connect-web works on the service descriptor of a .proto import", async () => {
  const client = createClient(Probe, createGrpcWebTransport({ baseUrl: await routed(service) }));
  expect((await client.get({ text: "hi" })).text).toBe("HI");
  expect((await outcome(client.watch({ text: "ab" }))).texts).toEqual(["a", "b"]);
});

describe.each(bothPaths)("%s", (_, options) => {
  test("nothing is read ahead of the consumer", async () => {
    let pulled = 0;
    function* endless() {
      for (;;) yield note(`${++pulled}`);
    }
    for await (const { text } of probe({ fetch: () => chunked(endless()), ...options }).watch({})) {
      await new Promise((resolve) => setTimeout(resolve, 5));
      expect(text).toBe(`${pulled}`);
      if (pulled === 3) break;
    }
  });

  test("the metadata of a trailers-only response is its trailers too", async () => {
    const { baseUrl } = await scripted({ headers: { "grpc-status": "0", "x-count": "0" } });
    const onTrailer = vi.fn();
    await outcome(probe({ baseUrl, ...options }).watch({}, { onTrailer }));
    expect(onTrailer.mock.calls[0][0].get("x-count")).toBe("0");
  });

  test("a bidirectional call without duplex fails at once, and says what to add", async () => {
    const fetch = vi.fn();
    const { code, message } = await outcome(probe({ fetch, ...options }).chat(createWritableIterable()));
    expect([code, message]).toEqual([Code.Unimplemented, expect.stringContaining("duplex: webSocket()")]);
    expect(fetch).not.toHaveBeenCalled();
  });

  test("with duplex, each answer can come before the next request, in binary whatever the format", async () => {
    const { duplex, requests } = echoDuplex();
    const input = createWritableIterable();
    const stream = probe({ duplex, format: "text", ...options }).chat(input);
    for (const text of ["ping", "pong"]) {
      input.write({ text });
      expect((await stream.next()).value.text).toBe(text);
    }
    input.close();
    expect((await stream.next()).done).toBe(true);
    expect(requests[0].header.get("content-type")).toBe(BINARY["content-type"]);
  });

  test.each([
    [false, ["fetched", "fetched", "live"]],
    [true, ["fetched", "live", "live"]],
  ])("duplex with serverStreams %s carries the right kinds", async (serverStreams, expected) => {
    const { duplex } = echoDuplex({ serverStreams });
    const client = probe({ duplex, fetch: () => chunked([note("fetched"), OK]), ...options });
    const calls = [client.get({ text: "live" }), client.watch({ text: "live" }), client.upload(notes("live"))];
    expect((await Promise.all(calls.map(outcome))).flatMap(({ texts }) => texts)).toEqual(expected);
  });

  test.each(["upload", "chat"])("an error from the request iterable ends %s", async (method) => {
    const cause = new Error("the disk is gone");
    async function* failing() {
      yield { text: "a" };
      throw cause;
    }
    const fetch = vi.fn();
    const { duplex } = method === "chat" ? echoDuplex() : {};
    const { error } = await outcome(probe({ fetch, duplex, ...options })[method](failing()));
    expect(error.cause).toBe(cause);
    expect(fetch).not.toHaveBeenCalled();
  });
});

describe("interceptors", () => {
  test("run first to last, and see Connect's fields", async () => {
    const [given, unset] = [createContextKey("none"), createContextKey("default")];
    const seen = [];
    const named = (name) => (next) => async (request) => {
      seen.push(request);
      request.header.append("x-order", name);
      return next(request);
    };
    const { baseUrl, requests } = await scripted({ body: [note(""), OK] });
    const client = probe({ baseUrl, interceptors: [named("outer"), named("inner")] });
    await client.get({ text: "a" }, { contextValues: createContextValues().set(given, "mine") });
    await client.get({});

    expect(requests[0].headers["x-order"]).toBe("outer, inner");
    expect(seen[0]).toMatchObject({
      stream: false,
      requestMethod: "POST",
      url: `${baseUrl}/lab.v1.Probe/Get`,
      service: { name: "Probe", typeName: "lab.v1.Probe" },
      method: { name: "Get", localName: "get", methodKind: "unary", idempotency: 1 },
      message: { text: "a" },
      signal: { aborted: true },
    });
    expect(seen[0].contextValues.get(given)).toBe("mine");
    const fresh = seen[2].contextValues;
    expect([fresh.get(unset), fresh.set(unset, "x").get(unset), fresh.delete(unset).get(unset)]).toEqual([
      "default",
      "x",
      "default",
    ]);
  });

  test("can rewrite the messages of a stream in both directions", async () => {
    async function* doubled(messages) {
      for await (const message of messages) yield { ...message, text: message.text.repeat(2) };
    }
    const double = (next) => async (request) => {
      const response = await next({ ...request, message: doubled(request.message) });
      return { ...response, message: doubled(response.message) };
    };
    const client = probe({ baseUrl: await routed(service), interceptors: [double] });
    expect((await outcome(client.watch({ text: "a" }))).texts).toEqual(["aa", "aa"]);
    expect((await client.upload(notes("a", "b"))).text).toBe("aa+bbaa+bb");
  });

  test("see a stream that is refused outright as a rejection, and can answer in its place", async () => {
    const { baseUrl } = await scripted({ headers: { "grpc-status": "5" } });
    const empty = { stream: true, header: new Headers(), trailer: new Headers() };
    const fallback = (next) => (request) => next(request).catch(({ code }) => ({ ...empty, message: notes(code) }));
    expect(await outcome(probe({ baseUrl, interceptors: [fallback] }).watch({}))).toEqual({ code: 0, texts: [5] });
  });
});
