// A protocol that the client has never heard of gets the whole of a call's lifetime, with no edit to anything else.
import { createConnectRouter } from "@connectrpc/connect";
import { createFetchHandler } from "@connectrpc/connect/protocol";
import { bearer, Code, ConnectError, retry } from "protolane";
import { describe, expect, test } from "vitest";
import { concatBytes, createFrameParser, encodeFrame } from "../../../protocol/src/index.ts";
import { bothPaths, never, notes, outcome, probe } from "../../test/calls.ts";
import { Probe } from "../../test/probe.proto";

const END_FLAG = 2;
const errorOf = (json) => new ConnectError(json.message, json.code === "unavailable" ? Code.Unavailable : Code.Unknown);
const jsonOf = (bytes) => JSON.parse(Buffer.from(bytes));

/** Just enough of the Connect protocol: a GET with no frames for a unary call, and frames of its own for a stream. */
const sketch = {
  send({ channel, spec, url, header, body, signal, onEnd }) {
    const request = { url, header: () => header, signal, onEnd, readMaxBytes: channel.readMaxBytes };
    if (spec.methodKind === "unary") {
      const message = Buffer.from(body((bytes) => bytes)[0]).toString("base64url");
      const query = `?connect=v1&encoding=proto&base64=1&message=${message}`;
      return channel.fetchWire({ ...request, url: url + query, method: "GET", body: [] });
    }
    header.set("content-type", "application/connect+proto");
    return channel.fetchWire({ ...request, body: body(encodeFrame) });
  },
  parse({ header, http }, { channel, spec }) {
    const common = { header, trailer: new Headers() };
    if (spec.methodKind === "unary") {
      const [chunks, messages] = [[], []];
      function end() {
        if (http.status !== 200) throw errorOf(jsonOf(concatBytes(chunks)));
        messages.push({ payload: concatBytes(chunks) });
      }
      return { ...common, push: (chunk) => chunks.push(chunk), next: () => messages.pop(), end };
    }
    const frames = createFrameParser(channel.readMaxBytes, false, END_FLAG);
    function next() {
      const frame = frames.next();
      if (frame?.flags !== END_FLAG) return frame;
      const { error } = jsonOf(frame.payload);
      if (error) throw errorOf(error);
    }
    return { ...common, push: frames.push, next, end: frames.end };
  },
};

/** A client of Connect's router, which has gRPC-Web turned off. */
function clientOf(implementation, options) {
  const { handlers } = createConnectRouter({ grpcWeb: false }).service(Probe, implementation);
  function fetch(url, init) {
    const handler = handlers.find(({ requestPath }) => requestPath === new URL(url).pathname);
    return createFetchHandler(handler)(new Request(url, init));
  }
  return probe({ protocol: sketch, fetch, ...options });
}

describe.each(bothPaths)("%s", (_, options) => {
  test("it carries unary calls, and streams either way", async () => {
    const client = clientOf(
      {
        get: ({ text }, { requestMethod }) => ({ text: `${requestMethod} ${text}` }),
        async *watch() {
          yield* notes("a", "b");
          throw new ConnectError("gone", Code.Unavailable);
        },
        async upload(requests) {
          return { text: (await outcome(requests)).texts.join("+") };
        },
      },
      options,
    );
    expect(await outcome(client.get({ text: "x" }))).toEqual({ texts: ["GET x"], code: 0 });
    expect(await outcome(client.watch({}))).toMatchObject({
      texts: ["a", "b"],
      code: Code.Unavailable,
      message: "gone",
    });
    expect(await outcome(client.upload(notes("a", "b")))).toEqual({ texts: ["a+b"], code: 0 });
  });

  test("deadlines, idleness, cancelling and limits hold", async () => {
    const implementation = { get: never, watch: () => notes("too long") };
    const codeOf = async (channel, call) =>
      (await outcome(call(clientOf(implementation, { ...options, ...channel })))).code;
    expect(await codeOf({}, (client) => client.get({}, { timeoutMs: 10 }))).toBe(Code.DeadlineExceeded);
    expect(await codeOf({ idleTimeoutMs: 10 }, (client) => client.get({}))).toBe(Code.Unavailable);
    expect(await codeOf({}, (client) => client.get({}, { signal: AbortSignal.timeout(10) }))).toBe(Code.Canceled);
    expect(await codeOf({ readMaxBytes: 4 }, (client) => client.watch({}))).toBe(Code.ResourceExhausted);
  });

  test("on a wire of its own, it is read no faster than the caller reads, and released when the caller leaves", async () => {
    const seen = { reads: 0, released: false };
    const protocol = {
      ...sketch,
      async send({ onEnd }) {
        onEnd(() => (seen.released = true));
        return { header: new Headers(), read: async () => seen.reads++ >= 0 && encodeFrame(new Uint8Array()) };
      },
    };
    for await (const _ of probe({ protocol, ...options }).chat(notes())) if (seen.reads === 3) break;
    expect(seen).toEqual({ reads: 3, released: true });
  });
});

test("bearer and retry work on it", async () => {
  const tokens = [];
  function get(note, { requestHeader }) {
    if (tokens.push(requestHeader.get("authorization")) === 1) throw new ConnectError("busy", Code.Unavailable);
    return note;
  }
  const client = clientOf({ get }, { interceptors: [bearer(() => "t"), retry({ initialBackoffMs: 1 })] });
  expect([(await client.get({ text: "x" })).text, tokens]).toEqual(["x", ["Bearer t", "Bearer t"]]);
});
