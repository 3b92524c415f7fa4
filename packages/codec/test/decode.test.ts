import { describe, expect, test } from "vitest";
import { messagesOf } from "../../../testing/agreement.ts";
import { createRandom } from "../../../testing/random-message.ts";
import * as editions from "../../../testing/schemas/editions/e2023.proto";
import * as kinds from "../../../testing/schemas/kinds.proto";
import * as legacy from "../../../testing/schemas/legacy/legacy.proto";

const { ListsCodec, MapsCodec, NothingCodec, SingularCodec, TreeCodec, WellKnownCodec } = kinds;
const hex = (text) => Uint8Array.from(Buffer.from(text.replaceAll(" ", ""), "hex"));

/** Bytes inside `levels` length-delimited records with this tag. */
function nest(tag, levels) {
  const prefixes = [];
  for (let length = 0; prefixes.length < levels; length += prefixes.at(-1).length) {
    const prefix = [tag];
    for (let rest = length; prefix.length === 1 || rest > 0; rest >>>= 7)
      prefix.push((rest & 127) | (rest > 127 ? 128 : 0));
    prefixes.push(prefix);
  }
  return Uint8Array.from(prefixes.reverse().flat());
}

describe("malformed bytes get an error that names the message type", () => {
  test.each([
    ["a varint that is cut short", SingularCodec, "18 80", "truncated"],
    ["a tag with no value", SingularCodec, "18", "truncated"],
    ["a tag that is cut short", SingularCodec, "80", "tag is invalid"],
    ["a double that is cut short", SingularCodec, "09 000000", "truncated"],
    ["a string that is longer than the data", SingularCodec, "72 05 61", "truncated"],
    ["bytes that claim 4 GiB", SingularCodec, "7a ffffffff0f", "truncated"],
    ["a length that wraps around 32 bits", SingularCodec, "72 8180808010 61", "truncated"],
    ["a varint of 11 bytes", SingularCodec, "18 8080808080808080808001", "longer than 10 bytes"],
    ["an int64 of 11 bytes", SingularCodec, "20 8080808080808080808001", "longer than 10 bytes"],
    ["field number 0", SingularCodec, "00 00", "tag is invalid"],
    ["wire type 7", SingularCodec, "0f", "wire type 7"],
    ["an end of group with no start", SingularCodec, "0c", "wire type 4"],
    ["a group with no end", NothingCodec, "0b 0801", "truncated"],
    ["a group with another's end", NothingCodec, "0b 14", "wire type 4"],
    ["a string that is not UTF-8", SingularCodec, "72 02 c328", "UTF-8"],
    ["a packed list that ends within an item", ListsCodec, "0a 03 000000 0000000000", "truncated"],
    ["a field that runs past its message", TreeCodec, "12 01 08 01", "truncated"],
    ["a map value that runs past its entry", MapsCodec, "62 02 1203 616263", "truncated"],
  ])("%s", (_name, codec, bytes, reason) => {
    const { $typeName } = codec.decode(new Uint8Array());
    expect(() => codec.decode(hex(bytes))).toThrow(new RegExp(`^cannot decode ${$typeName}: .*${reason}`));
  });

  test("something that is not bytes", () => {
    expect(() => SingularCodec.decode(new ArrayBuffer(2))).toThrow("kinds.Singular: expected a Uint8Array");
  });

  test("damaged messages decode, or fail in that way", () => {
    const { init, below } = createRandom(1);
    let failures = 0;
    for (const { schema, codec } of [kinds, legacy, editions].flatMap(messagesOf)) {
      for (let round = 0; round < 100; round++) {
        const bytes = codec.encode(init(schema));
        bytes[below(bytes.length)] = below(256);
        try {
          codec.decode(bytes.subarray(0, bytes.length - below(2)));
        } catch (error) {
          expect(error.message).toMatch(new RegExp(`^cannot decode ${schema.typeName}: (the data|a |field )`));
          failures++;
        }
      }
    }
    expect(failures).toBeGreaterThan(500);
  });
});

describe("nesting", () => {
  const tooDeep = /cannot decode \w+\.\w+: messages nest more than 100 levels/;

  test("100 levels decode, and 101 do not", () => {
    expect(TreeCodec.encode(TreeCodec.decode(nest(10, 99)))).toEqual(nest(10, 99));
    expect(() => TreeCodec.decode(nest(10, 100))).toThrow(tooDeep);
  });

  test("no depth overflows the stack", () => {
    expect(() => TreeCodec.decode(nest(10, 50_000))).toThrow(tooDeep);
    expect(() => NothingCodec.decode(new Uint8Array(50_000).fill(0x0b))).toThrow(tooDeep);
    expect(() => editions.FeaturesCodec.decode(new Uint8Array(50_000).fill(7 * 8 + 3))).toThrow(tooDeep);
  });
});

test("a list takes both the packed and the unpacked form", () => {
  expect(ListsCodec.decode(hex("18 01 1a 02 0203 18 04")).manyInt32).toEqual([1, 2, 3, 4]);
});

test("a field of another wire type than its schema's is unknown", () => {
  const message = SingularCodec.decode(hex("1a 01 07"));
  expect([message.oneInt32, message.$unknown]).toEqual([0, [{ no: 3, wireType: 2, data: hex("01 07") }]]);
});

test("a map entry that lacks its key or value has zero for it", () => {
  const { byString, bySint32, byBool } = MapsCodec.decode(hex("62 00 2a 00 5a 00"));
  expect([byString, byBool]).toEqual([{ "": "" }, { false: 0 }]);
  expect(bySint32[0].$typeName).toBe("kinds.Singular");
});

test("a key called __proto__ is data", () => {
  const entries = JSON.parse('{ "__proto__": { "child": {} } }');
  const { branches } = TreeCodec.decode(TreeCodec.encode({ branches: entries }));
  const { json } = WellKnownCodec.decode(WellKnownCodec.encode({ json: entries }));
  for (const map of [branches, json]) {
    expect(Object.keys(map)).toEqual(["__proto__"]);
    expect(Object.getPrototypeOf(map)).toBe(Object.prototype);
  }
});

test("a proto2 string that is not UTF-8 is repaired", () => {
  expect(legacy.FormCodec.decode(hex("0a 02 61ff")).id).toBe("a\ufffd");
});

test.each([Uint8Array, Buffer])("bytes and unknown fields are copied out of a %o", (Kind) => {
  const chunk = Kind.from([0xff, ...hex("7a 02 0102 f801 05"), ...Array(5000).fill(0)]);
  const { oneBytes, $unknown } = SingularCodec.decode(chunk.subarray(1, 8));
  chunk.fill(9);
  expect([oneBytes, $unknown[0].data]).toStrictEqual([hex("0102"), hex("05")]);
  expect([oneBytes.buffer.byteLength, $unknown[0].data.buffer.byteLength]).toEqual([2, 1]);
});

test("only a field that fills a buffer which was given away is a view of it", () => {
  const full = SingularCodec.encode({ oneBytes: new Uint8Array(5000).fill(1) });
  const half = SingularCodec.encode({ oneBytes: new Uint8Array(5000).fill(1), oneString: "x".repeat(5000) });
  const decoded = [
    SingularCodec.decode(full, true),
    SingularCodec.decode(half, true),
    [full, full].map(SingularCodec.decode)[1],
  ];
  expect(decoded.map(({ oneBytes }) => oneBytes.buffer.byteLength)).toEqual([full.length, 5000, 5000]);
  for (const { oneBytes } of decoded) expect(oneBytes).toEqual(new Uint8Array(5000).fill(1));
});
