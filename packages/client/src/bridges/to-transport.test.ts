import { toJson } from "@bufbuild/protobuf";
import { createClient } from "@connectrpc/connect";
import { createQueryOptions, TransportProvider, useQuery } from "@connectrpc/connect-query";
import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { Code, ConnectError, createChannel, retry } from "protolane";
import { toTransport } from "protolane/connect";
import { createElement } from "react";
import { renderToString } from "react-dom/server";
import { expect, test, vi } from "vitest";
import { frame, hex, note, OK, status } from "../../../../testing/frames.ts";
import { never, notes, outcome } from "../../test/calls.ts";
import { echoDuplex } from "../../test/echo-duplex.ts";
import { routed, scripted } from "../../test/loopback.ts";
import { NoteSchema, Probe } from "../../test/probe.proto";

const service = {
  get: ({ text }) => ({ text: `got ${text}` }),
  async *watch({ text }, { responseHeader, responseTrailer }) {
    responseHeader.set("x-head", "h");
    yield* notes(...text);
    responseTrailer.set("x-tail", "t");
  },
  upload: async (requests) => ({ text: (await outcome(requests)).texts.join("+") }),
  charge() {
    throw new ConnectError("no", Code.Aborted, {}, [{ desc: NoteSchema, value: { text: "why" } }]);
  },
};
const clientOf = (channel, options) => createClient(Probe, toTransport(createChannel(channel), options));

test("Connect's client makes all four kinds of call, with metadata and details", async () => {
  const client = clientOf({ baseUrl: await routed(service) });
  const [onHeader, onTrailer] = [vi.fn(), vi.fn()];
  expect((await client.get({ text: "a" })).text).toBe("got a");
  expect((await outcome(client.watch({ text: "ab" }, { onHeader, onTrailer }))).texts).toEqual(["a", "b"]);
  expect([onHeader.mock.calls[0][0].get("x-head"), onTrailer.mock.calls[0][0].get("x-tail")]).toEqual(["h", "t"]);
  expect((await client.upload(notes("a", "b"))).text).toBe("a+b");
  expect((await outcome(client.charge({}))).error.findDetails(NoteSchema)).toMatchObject([{ text: "why" }]);

  const live = clientOf({ baseUrl: "/", duplex: echoDuplex().duplex });
  expect(await outcome(live.chat(notes("a", "b")))).toEqual({ code: 0, texts: ["a", "b"] });
});

test("a Connect interceptor reads the schema and the channel's headers, outside the channel's interceptors", async () => {
  const { baseUrl, requests } = await scripted({ body: [status(14)] }, { body: [note("out"), OK] });
  const seen = [];
  const audit = (next) => async (request) => {
    seen.push(toJson(request.method.input, request.message), request.header.get("x-drop"));
    request.header.delete("x-drop");
    const response = await next(request);
    seen.push(toJson(response.method.output, response.message));
    return response;
  };
  const channel = { baseUrl, headers: { "x-drop": "1", "x-keep": "1" }, interceptors: [retry()] };
  await clientOf(channel, { interceptors: [audit] }).get({ text: "in" });
  expect(seen).toEqual([{ text: "in" }, "1", { text: "out" }]);
  expect(requests.map(({ headers }) => [headers["x-keep"], headers["x-drop"]])).toEqual(
    Array(2).fill(["1", undefined]),
  );
});

test("deadlines hold, however long", async () => {
  const stuck = clientOf({ baseUrl: "/", fetch: never, defaultTimeoutMs: 10 });
  expect((await outcome(stuck.get({}))).code).toBe(Code.DeadlineExceeded);
  expect((await outcome(stuck.watch({}))).code).toBe(Code.DeadlineExceeded);

  const { baseUrl, requests } = await scripted({ body: [note("a"), OK] });
  for (const timeoutMs of [30 * 86_400_000, Infinity, 0]) await clientOf({ baseUrl }).get({}, { timeoutMs });
  const sent = requests.map(({ headers }) => headers["grpc-timeout"]);
  expect(sent).toEqual([expect.stringMatching(/^259\d{4}S$/), undefined, undefined]);
});

test("break closes the request of Connect's client", async () => {
  const { baseUrl, requests } = await scripted({ body: [note("a")], hold: true });
  for await (const _ of clientOf({ baseUrl }).watch({})) break;
  expect(requests).toHaveLength(1);
  await requests[0].closed;
});

test("abort closes the request", async () => {
  const { baseUrl, requests } = await scripted({ body: [note("a")], hold: true });
  const controller = new AbortController();
  const stream = clientOf({ baseUrl }).watch({}, { signal: controller.signal, onHeader: () => controller.abort() });
  expect(await outcome(stream)).toMatchObject({ code: Code.Canceled, texts: [] });
  await Promise.all(requests.map(({ closed }) => closed));
});

test("a message that does not decode is named", async () => {
  const { baseUrl } = await scripted({ body: [frame(0, hex("0a09")), OK] });
  const { code, message } = await outcome(clientOf({ baseUrl }).get({}));
  expect([code, message]).toEqual([Code.Internal, expect.stringContaining("lab.v1.Note")]);
});

const Page = () => useQuery(Probe.method.get, { text: "a" }).data?.text;

test("connect-query fetches through it, and its hook renders the result", async () => {
  const transport = toTransport(createChannel({ baseUrl: await routed(service) }));
  const client = new QueryClient();
  await client.fetchQuery(createQueryOptions(Probe.method.get, { text: "a" }, { transport }));
  const app = createElement(QueryClientProvider, { client }, createElement(Page));
  expect(renderToString(createElement(TransportProvider, { transport }, app))).toBe("got a");
});
