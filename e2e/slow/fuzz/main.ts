// Feeds mutated bytes to the parsers of every protocol, and the message decoder. Its arguments: [rounds] [seed]
import assert from "node:assert/strict";
import { inspect } from "node:util";
import { gzipSync } from "node:zlib";
import { fromBinary } from "@bufbuild/protobuf";
import { ConnectError, createChannel } from "protolane";
import {
  createBase64Decoder,
  formatTrailers,
  parseTrailers,
  statusError,
} from "../../../packages/protocol/src/index.ts";
import { BINARY, base64, chunked, field, frame, status, TEXT } from "../../../testing/frames.ts";
import { below, cut, mutate, pick, rounds, seed } from "./mutation.ts";
import { protocolTargets } from "./protocols.ts";
import { createSourceClient, ShapesCodec, ShapesSchema } from "./shapes.proto";

const leaf = { text: "naïve 🙂", data: Uint8Array.of(0, 255), small: -1, large: -(2n ** 40n), real: 0.1, flag: true };
const messages = [
  leaf,
  { colour: 1, maybe: 0, packed: [1n, 2n ** 63n], floats: [1.5, -0], choice: { case: "word", value: "w" } },
  { children: [leaf, {}], choice: { case: "nested", value: { children: [{ small: 1 }] } } },
  { named: { a: leaf }, numbered: { 1: "x", [-2]: "" } },
  { wrapped: 7n, json: { a: [1, "b", null, { c: true }] } },
].map((init) => ShapesCodec.encode(init));

const details = field(3, Buffer.concat([field(1, "type.googleapis.com/stress.Shapes"), field(2, messages[0])]));
const failure = status(9, `grpc-message: caf%C3%A9\r\ngrpc-status-details-bin: ${base64(details)}\r\n`);

function attempt(run) {
  try {
    return { value: run() };
  } catch (error) {
    return { error };
  }
}

async function readBody(chunks, headers) {
  const fetch = () => chunked(chunks, { ...headers, "grpc-encoding": "gzip" });
  const seen = [];
  try {
    for await (const each of createSourceClient(createChannel({ baseUrl: "/", fetch })).pour({})) seen.push(each);
  } catch (error) {
    assert(error instanceof ConnectError, error);
    seen.push(error.message);
  }
  return seen;
}

const sameInAnyChunking = (headers) => async (bytes) =>
  assert.deepEqual(await readBody(cut(bytes), headers), await readBody([bytes], headers));
const someFrames = () => [
  frame(0, pick(...messages)),
  below(8) ? frame(0, pick(...messages)) : frame(1, gzipSync(pick(...messages))),
  pick(status(0), failure),
];

/** Each target has a source of valid inputs, and a check that must hold for any input. */
const targets = {
  frames: [() => Buffer.concat(someFrames()), sameInAnyChunking(BINARY)],
  text: [() => Buffer.concat(someFrames().map(base64)), sameInAnyChunking(TEXT)],
  base64: [
    () => base64(Buffer.from(pick(...messages))),
    (bytes) => {
      const parts = [];
      const { error } = attempt(() => cut(bytes).forEach(createBase64Decoder((part) => parts.push(part))));
      const text = Buffer.from(bytes).toString("latin1");
      const [valid] = /^[A-Za-z\d+/=\r\n]*/.exec(text);
      assert.equal(error instanceof ConnectError, valid !== text);
      assert.deepEqual(Buffer.concat(parts), Buffer.concat(valid.split("=").map((run) => Buffer.from(run, "base64"))));
    },
  ],
  trailers: [
    () => pick(status(0), failure).subarray(5),
    (bytes) => {
      const fields = parseTrailers(bytes);
      assert.deepEqual([...parseTrailers(formatTrailers(fields)).keys()], [...fields.keys()]);
      const error = statusError(fields);
      if (error) assert(error.code >= 1 && error.code <= 16);
      else assert.match(Buffer.from(bytes).toString("latin1"), /grpc-status\s*:\s*0/i);
    },
  ],
  details: [
    () => details,
    (bytes) => {
      const error = statusError(
        new Headers({ "grpc-status": "9", "grpc-status-details-bin": base64(Buffer.from(bytes)) }),
      );
      assert.equal(error.code, 9);
      for (const detail of error.findDetails(ShapesSchema)) assert.equal(detail.$typeName, "stress.Shapes");
    },
  ],
  messages: [
    () => pick(...messages),
    (bytes) => {
      const ours = attempt(() => ShapesCodec.decode(bytes));
      if (ours.error) return assert.match(ours.error.message, /stress\.Shapes/);
      const again = ShapesCodec.encode(ours.value);
      assert.deepEqual(ShapesCodec.decode(again), ours.value);
      // protobuf-es reads a known field whatever its wire type, where we keep it as unknown, so it cannot judge those.
      if (inspect(ours.value, { depth: null }).includes("$unknown")) return;
      assert.deepEqual(fromBinary(ShapesSchema, again), ours.value);
    },
  ],
};

for (const [name, [valid, check]] of Object.entries({ ...targets, ...protocolTargets })) {
  for (let round = 0; round < rounds; round++) {
    const bytes = mutate(valid());
    try {
      await check(bytes);
    } catch (cause) {
      throw new Error(`${name} fails on ${Buffer.from(bytes).toString("hex")} (seed ${seed})`, { cause });
    }
  }
  console.log(`${name}: ${rounds} inputs passed`);
}
