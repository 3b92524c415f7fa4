import { Code } from "@connectrpc/connect";
import fc from "fast-check";
import { expect, test } from "vitest";
import { concatBytes, createFrameParser, encodeBase64, encodeFrame } from "../index.ts";

function parse(body, sizes, text = false) {
  const parser = createFrameParser(1000, text);
  const frames = [];
  for (let at = 0, turn = 0; at < body.length; turn++) {
    const size = sizes[turn] ?? body.length;
    parser.push(body.subarray(at, at + size));
    at += size;
    for (let frame = parser.next(); frame; frame = parser.next()) {
      const { owned, ...rest } = frame;
      if (owned) expect(frame.payload.buffer.byteLength).toBe(frame.payload.length);
      if (!text && frame.payload.length > 0) expect(owned).toBe(frame.payload.buffer !== body.buffer);
      frames.push(rest);
    }
  }
  parser.end();
  return frames;
}

const anyFrames = fc.array(fc.record({ flags: fc.constantFrom(0, 1, 128, 129), payload: fc.uint8Array() }));
const anySizes = fc.array(fc.nat(12), { size: "medium" });

test.each([false, true])("any chunking gives the same frames (text: %s)", (text) => {
  const property = fc.property(anyFrames, anySizes, (frames, sizes) => {
    const parts = frames.map(({ payload, flags }) => encodeFrame(payload, flags));
    const body = text ? Buffer.from(parts.map(encodeBase64).join("")) : concatBytes(parts);
    expect(parse(body, sizes, text)).toEqual(frames);
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});

test.each([2, 5, 100])("a payload within one chunk is not copied, with a cut at %i", (cut) => {
  const body = concatBytes([encodeFrame(Uint8Array.of(1, 2)), encodeFrame(Uint8Array.of(3))]);
  expect(parse(body, [cut]).map(({ payload }) => payload.buffer === body.buffer)).toEqual([true, true]);
});

test("a message may be as large as the limit, and a larger one is refused at its prefix", () => {
  expect(parse(encodeFrame(new Uint8Array(1000)), [])).toHaveLength(1);
  for (const prefix of ["00000003e9", "00ffffffff"]) {
    expect(() => parse(Buffer.from(prefix, "hex"), [])).toThrow(/resource_exhausted.*readMaxBytes \(1000\)/);
  }
});

test("trailers have a limit of their own", () => {
  expect(parse(encodeFrame(new Uint8Array(5000), 128), [])).toHaveLength(1);
  expect(() => parse(Buffer.from("8000100001", "hex"), [])).toThrow(/resource_exhausted.*trailers/);
});

test.each(["00", "0000000001", "000000000201"])("the body %s ends inside a frame", (hex) => {
  expect(() => parse(Buffer.from(hex, "hex"), [])).toThrow(/internal.*ended inside a frame/);
});

test("unknown flags are refused", () => {
  expect(() => parse(Buffer.from("<html>"), [])).toThrow(/internal.*flags 60/);
});

test("the frames before bad base64 are delivered first", () => {
  const parser = createFrameParser(10, true);
  parser.push(Buffer.from(`${encodeBase64(encodeFrame(Uint8Array.of(7)))}\r\n!AAAAAAA=`));
  expect(parser.next()).toEqual({ flags: 0, payload: Uint8Array.of(7), owned: false });
  expect(() => parser.next()).toThrow(expect.objectContaining({ code: Code.Internal }));
});
