import { once } from "node:events";
import { createServer } from "node:http2";
import { cors } from "@connectrpc/connect";
import { Code, createChannel } from "protolane";
import { afterEach, expect, onTestFinished, test, vi } from "vitest";
import { BINARY, base64, chunked, note, OK, TEXT } from "../../../../../testing/frames.ts";
import { createBareClient } from "../../../test/bare.proto";
import { notes, outcome, probe } from "../../../test/calls.ts";
import { scripted } from "../../../test/loopback.ts";
import { createProbeClient } from "../../../test/probe.proto";

const fine = { body: [note(""), OK] };
const answer = () => chunked(fine.body);

afterEach(() => vi.unstubAllGlobals());

test.each(["", "/", "/api/v2", "/api/v2/"])("the base path %j comes before the method's", async (path) => {
  const { baseUrl, requests } = await scripted(fine);
  await probe({ baseUrl: baseUrl + path }).get({});
  await createBareClient(createChannel({ baseUrl: new URL(baseUrl + path) })).knock({});
  const prefix = path.length > 1 ? "/api/v2" : "";
  expect(requests.map(({ url }) => url)).toEqual([`${prefix}/lab.v1.Probe/Get`, `${prefix}/Bare/Knock`]);
});

test("a missing baseUrl, one with no scheme and a thing that is no channel are refused at once", () => {
  expect(() => createChannel({})).toThrow(/needs a baseUrl/);
  expect(() => createChannel({ baseUrl: "localhost:8080" })).toThrow(/http:\/\/localhost:8080/);
  expect(() => createProbeClient({ baseUrl: "/" })).toThrow(/createChannel/);
});

test.each(["binary", "text"])("a %s request has only headers that a standard CORS policy allows", async (format) => {
  const fetch = vi.fn(answer);
  await probe({ fetch, format, credentials: "include" }).get({}, { timeoutMs: 60_000 });
  const [[, init]] = fetch.mock.calls;
  const allowed = ["accept", ...cors.allowedHeaders.map((name) => name.toLowerCase())];
  expect(allowed).toEqual(expect.arrayContaining([...init.headers.keys()]));
  expect(init).toMatchObject({ method: "POST", credentials: "include", redirect: "manual" });
});

test("a call's headers replace the channel's for that call alone, but not the protocol's", async () => {
  const { baseUrl, requests } = await scripted(fine);
  const client = probe({ baseUrl, headers: { a: "channel", b: "channel" } });
  await client.get({}, { headers: { B: "call", "content-type": "text/plain" } });
  await client.get({});
  expect(requests[0].headers).toMatchObject({ a: "channel", b: "call", "x-grpc-web": "1", ...BINARY });
  expect(requests[1].headers.b).toBe("channel");
});

test("the text format sends a client stream as one base64 body", async () => {
  const { baseUrl, requests } = await scripted({ headers: TEXT, body: fine.body.map(base64) });
  await probe({ baseUrl, format: "text" }).upload(notes("a", "é"));
  expect(requests[0].headers).toMatchObject({ ...TEXT, accept: TEXT["content-type"] });
  expect(requests[0].body).toEqual(base64(Buffer.concat([note("a"), note("é")])));
});

test.each([
  [2500.5, "2501m"],
  [30 * 86_400_000, "2592000S"],
  [Infinity, null],
  [0, null],
  [-1, null],
  [undefined, "9000m"],
])("timeoutMs %d is sent as %s", async (timeoutMs, expected) => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const fetch = vi.fn(answer);
  await probe({ fetch, defaultTimeoutMs: 9000 }).get({}, { timeoutMs });
  expect(fetch.mock.calls[0][1].headers.get("grpc-timeout")).toBe(expected);
});

test("a request that cannot be encoded is Internal, and is not sent", async () => {
  const fetch = vi.fn(answer);
  const broken = {
    get text() {
      throw new Error("no text today");
    },
  };
  const { code, message } = await outcome(probe({ fetch }).get(broken));
  expect([code, message]).toEqual([Code.Internal, expect.stringMatching(/request of Get.*no text today/)]);
  expect(fetch).not.toHaveBeenCalled();
});

test("fetch is called with the `this` that each of its forms needs, and the global is looked up late", async () => {
  const [loose, bound, global] = [vi.fn(answer), vi.fn(answer), vi.fn(answer)];
  const binding = { fetch: bound };
  const clients = [probe({ fetch: loose }), probe({ fetch: binding }), probe({})];
  vi.stubGlobal("fetch", global);
  for (const client of clients) await client.get({});
  expect([loose, bound, global].map(({ mock }) => mock.contexts)).toEqual([[undefined], [binding], [undefined]]);
});

test("calls reuse a connection", async () => {
  const { baseUrl, requests } = await scripted(fine);
  for (let n = 0; n < 10; n++) await probe({ baseUrl }).get({});
  expect(new Set(requests.map(({ socket }) => socket)).size).toBeLessThan(5);
});

test("a port that speaks only HTTP/2 is Unavailable, with a hint", async () => {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  const baseUrl = `http://127.0.0.1:${server.address().port}`;
  const { error } = await outcome(probe({ baseUrl }).get({}));
  expect(error).toMatchObject({ code: Code.Unavailable, cause: expect.any(TypeError) });
  expect(error.message).toMatch(new RegExp(`cannot reach ${baseUrl}.*CORS.*native gRPC`));
});

test("being offline is named", async () => {
  vi.stubGlobal("navigator", { onLine: false });
  const { message } = await outcome(probe({ fetch: () => Promise.reject(new TypeError("Failed to fetch")) }).get({}));
  expect(message).toMatch(/Failed to fetch.*offline/);
});
