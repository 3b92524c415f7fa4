import { once } from "node:events";
import { connect } from "node:http2";
import { createServer } from "node:net";
import { expect, onTestFinished, test, vi } from "vitest";
import { seeded } from "../../../../testing/random-message.ts";
import { listen } from "../../../../testing/servers.ts";
import { createReceiver } from "../http2/receiver.ts";
import { BLOCK_MAX_BYTES, HeaderDecoder } from "./decoder.ts";
import { encodeHeaders } from "./encoder.ts";

function decode(decoder, block, step = block.length) {
  for (let at = 0; at < block.length; at += step) decoder.push(block.subarray(at, at + step));
  return decoder.finish();
}

test("it reads what nghttp2 writes, with its table and every byte's code, however that is cut", async () => {
  const random = seeded(1);
  const pick = (list) => list[Math.floor(random() * list.length)];
  // Among digits, even a byte with a long code is worth coding.
  const values = Array.from(
    { length: 224 },
    (_, n) => `0${String.fromCharCode(n === 95 ? 9 : 32 + n)}${"012".repeat((n % 9) + 8)}`,
  );
  const names = ["x-a", "x-b", "accept-language", "via", "www-authenticate", "cache-control", "x-long-name-bin"];
  const sent = [...values, ...values].map((value) => ({ [pick(names)]: value, "x-again": pick(values.slice(0, 40)) }));

  const chunks = [];
  const { url } = await listen(createServer((socket) => socket.on("data", (chunk) => chunks.push(chunk))));
  const session = connect(url, { peerMaxConcurrentStreams: 1000 }).on("error", () => {});
  onTestFinished(() => session.destroy());
  await once(session, "connect");
  for (const headers of sent) session.request(headers).on("error", () => {});

  await vi.waitFor(() => {
    const seen = [];
    const headers = (_, fields) => seen.push(Object.fromEntries(fields.filter(([name]) => name[0] !== ":")));
    const receive = createReceiver({ headers, control() {} });
    const bytes = Buffer.concat(chunks).subarray(24);
    for (let at = 0, step = 1; at < bytes.length; at += step) {
      step = 1 + Math.floor(random() * 60);
      receive(bytes.subarray(at, at + step));
    }
    expect(seen).toEqual(sent);
  });
});

test.each([1, 7, 20_000])("it reads our own blocks in fragments of %i bytes", (step) => {
  const fields = [0, 1, 126, 127, 128, 254, 255, 16_510, 16_511].map((length) => [`n${length}`, "\xe9".repeat(length)]);
  expect(decode(new HeaderDecoder(), encodeHeaders(fields), step)).toEqual(fields);
});

test("a block that is too large is skipped, and the table stays right for the next", () => {
  const decoder = new HeaderDecoder();
  const huge = encodeHeaders([["big", "x".repeat(4 * BLOCK_MAX_BYTES)]]).subarray(1);
  expect(decode(decoder, Buffer.concat([huge, Buffer.from("\x40\x01a\x01b", "latin1")]), 16_384)).toBeUndefined();
  expect(decode(decoder, Buffer.of(0x80 | 62))).toEqual([["a", "b"]]);
});

test.each([
  ["index 0", [0x80]],
  ["an index past the table", [0x80 | 62]],
  ["a larger table", [0x3f, 0xe2, 0x1f]],
  ["an endless number", [0xff, ...Array(9).fill(0xff)]],
  ["padding that is not ones", [0, 0x81, 0, 0]],
  ["a field that is cut off", [0, 3, 97]],
])("%s is refused", (_, bytes) => {
  expect(() => decode(new HeaderDecoder(), Buffer.from(bytes))).toThrow("cannot be decoded");
});
