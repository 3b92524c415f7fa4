import { createServer } from "node:http";
import { constants } from "node:http2";
import { Code, ConnectError, resume } from "protolane";
import { webSocket } from "protolane/websocket";
import { expect, test } from "vitest";
import { WebSocket, WebSocketServer } from "ws";
import { note, OK, status, trailers } from "../../../../testing/frames.ts";
import { listen, respond, startPair } from "../../../../testing/servers.ts";
import { outcome, probe } from "../../test/calls.ts";
import { scripted } from "../../test/loopback.ts";

const follow = (channel) => outcome(resume((_, call) => probe(channel).watch({}, call), { initialBackoffMs: 1 }));
const sockets = { duplex: webSocket({ WebSocket, serverStreams: true }) };
const done = { body: [note("end"), OK] };
const page = (http) => ({ http, headers: { "content-type": "text/html" } });

test.each([
  ["a cut before the first message", {}],
  ["a cut in the first frame's prefix", { body: [note("lost").subarray(0, 2)] }],
  ...[408, 429, 499, 502, 503, 504, 520, 521, 522, 523, 524].map((http) => [`a proxy's ${http}`, page(http)]),
  ["a proxy's 524 with no content type", { http: 524, headers: { "content-type": undefined } }],
])("a stream reopens after %s", async (_, cut) => {
  const { baseUrl } = await scripted(cut, cut, done);
  expect(await follow({ baseUrl })).toEqual({ code: 0, texts: ["end"] });
});

test.each([
  ...[200, 400, 401, 404, 500].map((http) => [`a page with status ${http}`, page(http)]),
  ["a server's own Internal", { body: [status(13)] }],
  ["a server's own status in a 408", { http: 408, headers: { "grpc-status": "4" } }],
  ["a message that cannot be decoded", { body: [Buffer.of(0, 0, 0, 0, 1, 0x0f)] }],
])("it does not after %s", async (_, failure) => {
  const { baseUrl, requests } = await scripted(failure, done);
  expect([(await follow({ baseUrl })).texts, requests.length]).toEqual([[], 1]);
});

test("what may be a status that CORS hides gets five attempts in a row, and then its own error", async () => {
  const quiet = Array(4).fill({});
  const { baseUrl, requests } = await scripted(...quiet, { body: [note("1")] }, {});
  expect(await follow({ baseUrl })).toMatchObject({
    texts: ["1"],
    code: Code.Unknown,
    message: expect.stringContaining("with CORS, expose grpc-status"),
  });
  expect(requests).toHaveLength(10);
});

/** An interceptor that throws what `reword` makes of each error. */
const rewording = (reword) => (next) => async (request) => {
  const response = await next(request).catch((error) => Promise.reject(reword(error)));
  async function* messages() {
    try {
      yield* response.message;
    } catch (error) {
      throw reword(error);
    }
  }
  return { ...response, message: messages() };
};

test.each([
  ["in place", (error) => Object.assign(error, { message: "oops", rawMessage: "oops" })],
  ["as a new one with its code", (error) => new ConnectError("oops", error.code)],
  ["as a new one with its metadata", (error) => new ConnectError("oops", error.code, error.metadata)],
  ["around it", (error) => new ConnectError("oops", error.code, undefined, undefined, error)],
  ["as a plain error around it", (cause) => new Error("oops", { cause })],
])("a cut is known when an interceptor rewords its error %s", async (_, reword) => {
  const interceptors = [rewording(reword)];
  const { baseUrl } = await scripted({ body: [note("1")] }, page(524), { body: [Buffer.of(0, 0)] }, done);
  expect(await follow({ baseUrl, interceptors })).toEqual({ code: 0, texts: ["1", "end"] });

  const pair = await startPair((stream) =>
    pair.backend.streams.length > 1 ? respond(stream).end(note("end")) : stream.close(constants.NGHTTP2_INTERNAL_ERROR),
  );
  expect(await follow({ baseUrl: pair.url, interceptors })).toEqual({ code: 0, texts: ["end"] });
});

test("an interceptor that gives a cut another code has decided", async () => {
  const { baseUrl } = await scripted({ body: [note("1")] }, done);
  const refuse = (error) => new ConnectError("no", Code.PermissionDenied, undefined, undefined, error);
  expect(await follow({ baseUrl, interceptors: [rewording(refuse)] })).toMatchObject({ code: 7, texts: ["1"] });
});

const head = trailers("content-type: application/grpc-web+proto\r\n");

test.each([
  ["its headers", []],
  ["a message", [head]],
  ["its status", [head, note("1")]],
])("a stream reopens, however often its socket closes cleanly before %s", async (_, frames) => {
  const server = createServer();
  let connections = 0;
  new WebSocketServer({ server }).on("connection", (socket) => {
    for (const frame of ++connections > 6 ? [head, ...done.body] : frames) socket.send(frame);
    socket.close(1000);
  });
  const { code, texts } = await follow({ baseUrl: (await listen(server)).url, ...sockets });
  expect([code, texts.at(-1)]).toEqual([0, "end"]);
});

const begin = (stream, then) => {
  stream.respond({ ":status": 200, "content-type": "application/grpc" });
  stream.write(note("1"), then);
};

test.each([
  ["ends with no trailers", (stream) => begin(stream, () => stream.end())],
  ["ends with trailers that have no status", (stream) => respond(stream, {}, { other: "x" }).end(note("1"))],
  ["ends inside a frame", (stream) => begin(stream, () => stream.end(note("lost").subarray(0, 7)))],
  ["resets at once", (stream) => stream.close(constants.NGHTTP2_INTERNAL_ERROR)],
  ...["NO_ERROR", "INTERNAL_ERROR", "CANCEL"].map((name) => [
    `resets with ${name}`,
    (stream) => begin(stream, () => stream.close(constants[`NGHTTP2_${name}`])),
  ]),
  ["is behind a proxy that answers 524", (stream) => stream.respond({ ":status": 524 }, { endStream: true })],
])("a stream reopens when the backend behind the gateway %s", async (_, cut) => {
  for (const wire of [{}, sockets]) {
    const pair = await startPair((stream) =>
      pair.backend.streams.length > 1 ? respond(stream).end(note("end")) : cut(stream),
    );
    const { code, texts } = await follow({ baseUrl: pair.url, ...wire });
    expect([code, texts.at(-1)]).toEqual([0, "end"]);
  }
});
