import { Code, ConnectError, createChannel } from "protolane";
import {
  createAbsentClient,
  createAbsentJsonClient,
  createInteropClient,
  createInteropJsonClient,
} from "./interop.proto";

// The cases of gRPC's interop test descriptions, for any runtime. Each returns what it saw, as JSON.

export async function* from(items) {
  yield* items;
}

/** A request stream that the test feeds by hand. */
export function feed() {
  const { readable, writable } = new TransformStream();
  const [reader, writer] = [readable.getReader(), writable.getWriter()];
  const requests = { [Symbol.asyncIterator]: () => ({ next: () => reader.read() }) };
  return { requests, send: (message) => void writer.write(message), end: () => void writer.close() };
}

export async function sizesOf(payloads) {
  const sizes = [];
  for await (const { body } of payloads) sizes.push(body.length);
  return sizes;
}

async function statusOf(call) {
  const error = await call.then(
    () => new ConnectError("the call succeeded"),
    (reason) => ConnectError.from(reason),
  );
  return [error.code, error.rawMessage];
}

const codeOf = async (call) => (await statusOf(call))[0];

async function echoedMetadata(call) {
  const seen = [];
  await call({
    headers: { "x-echo-initial": "first value", "x-echo-trailing-bin": "q6ur" },
    onHeader: (header) => seen.push(header.get("x-echo-initial")),
    onTrailer: (trailer) => seen.push(trailer.get("x-echo-trailing-bin")),
  });
  return seen;
}

const zeros = (size) => new Uint8Array(size);
const up = [27182, 8, 1828, 45904];
const down = [31415, 9, 2653, 58979];
const large = { sizes: [314159], ballast: zeros(271828) };
const special = "\t\nspaces, 100% and a line break\r\nin the BMP ☺ and beyond it 😈\t\n";

/** `live` cases need a channel with `duplex`. */
const cases = {
  empty_unary: { run: async (client) => (await client.nothing({})).$typeName, expected: "interop.Empty" },
  large_unary: { run: async (client) => (await client.unary(large)).body.length, expected: 314159 },
  client_streaming: {
    run: async (client) => (await client.upload(from(up.map((size) => ({ body: zeros(size) }))))).bytes,
    expected: 74922,
  },
  server_streaming: { run: (client) => sizesOf(client.download({ sizes: down })), expected: down },
  ping_pong: {
    live: true,
    async run(client) {
      const { requests, send, end } = feed();
      const order = (turn) => (turn < up.length ? send({ sizes: [down[turn]], ballast: zeros(up[turn]) }) : end());
      const sizes = [];
      order(0);
      for await (const { body } of client.converse(requests)) order(sizes.push(body.length));
      return sizes;
    },
    expected: down,
  },
  empty_stream: { live: true, run: (client) => sizesOf(client.converse(from([]))), expected: [] },
  cancel_after_begin: {
    run(client) {
      const controller = new AbortController();
      setTimeout(() => controller.abort(), 20);
      return codeOf(client.upload(feed().requests, { signal: controller.signal }));
    },
    expected: Code.Canceled,
  },
  cancel_after_first_response: {
    live: true,
    async run(client) {
      const controller = new AbortController();
      const { requests, send } = feed();
      send({ sizes: [down[0]], ballast: zeros(up[0]) });
      const payloads = client.converse(requests, { signal: controller.signal })[Symbol.asyncIterator]();
      const { value } = await payloads.next();
      controller.abort();
      return [value.body.length, await codeOf(payloads.next())];
    },
    expected: [down[0], Code.Canceled],
  },
  timeout_on_sleeping_server: {
    run: (client) => codeOf(sizesOf(client.download({ sizes: [1], pauseMs: 5000 }, { timeoutMs: 50 }))),
    expected: Code.DeadlineExceeded,
  },
  timeout_on_open_stream: {
    live: true,
    run: (client) => codeOf(sizesOf(client.converse(feed().requests, { timeoutMs: 50 }))),
    expected: Code.DeadlineExceeded,
  },
  custom_metadata: {
    run: (client) => echoedMetadata((options) => client.unary(large, options)),
    expected: ["first value", "q6ur"],
  },
  custom_metadata_on_stream: {
    live: true,
    run: (client) => echoedMetadata((options) => sizesOf(client.converse(from([large]), options))),
    expected: ["first value", "q6ur"],
  },
  status_code_and_message: {
    run: (client) => statusOf(client.unary({ code: Code.Unknown, message: "as ordered" })),
    expected: [Code.Unknown, "as ordered"],
  },
  status_code_and_message_on_stream: {
    live: true,
    run: (client) => statusOf(sizesOf(client.converse(from([{ code: Code.Aborted, message: "as ordered" }])))),
    expected: [Code.Aborted, "as ordered"],
  },
  special_status_message: {
    run: (client) => statusOf(client.unary({ code: Code.Unknown, message: special })),
    expected: [Code.Unknown, special],
  },
  unimplemented_method: { run: (client) => codeOf(client.missing({})), expected: Code.Unimplemented },
  unimplemented_service: {
    run: (_, absent) => codeOf(absent.missing({})),
    expected: Code.Unimplemented,
  },
};

/**
 * Runs every case that the channel can carry, but for those in `omit`. The two results should be equal. `json` picks the
 * JSON client, and `live` says that the protocol needs no `duplex` for that.
 */
export async function runInterop({ json, live, ...options }, omit = []) {
  const channel = createChannel(options);
  const factories = json
    ? [createInteropJsonClient, createAbsentJsonClient]
    : [createInteropClient, createAbsentClient];
  const [seen, expected] = [{}, {}];
  for (const [name, each] of Object.entries(cases)) {
    if (omit.includes(name) || (each.live && !live && !options.duplex)) continue;
    expected[name] = each.expected;
    seen[name] = await each.run(...factories.map((create) => create(channel))).catch(String);
  }
  return { seen, expected };
}
