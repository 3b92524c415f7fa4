import { create, fromBinary, fromJson, isFieldSet, toBinary, toJson } from "@bufbuild/protobuf";
import { describe, expect, test } from "vitest";
import { messagesOf } from "../../../testing/agreement.ts";
import { hex } from "../../../testing/frames.ts";
import { createRandom } from "../../../testing/random-message.ts";
import * as editions from "../../../testing/schemas/editions/e2023.proto";
import * as kinds from "../../../testing/schemas/kinds.proto";
import * as edges from "../../../testing/schemas/legacy/edges.proto";
import * as legacy from "../../../testing/schemas/legacy/legacy.proto";

const { LevelsCodec, OrderCodec, OrderSchema, QuotesCodec, QuotesSchema } = edges;
const { DefaultsCodec, DefaultsSchema, FormCodec } = legacy;
const hexOf = (bytes) => Buffer.from(bytes).toString("hex");

describe("any object with the right properties is a message", () => {
  class State {
    #count = -42;
    get count() {
      return this.#count;
    }
    get label() {
      return "a";
    }
    get on() {
      return undefined;
    }
    total() {}
  }
  const fields = { count: -42, label: "a" };

  test.each([
    ["a class with getters", new State()],
    ["its subclass", new (class extends State {})()],
    ["one that claims the type", Object.assign(new State(), { $typeName: "legacy.Defaults" })],
    ["an object that inherits them", Object.create(fields)],
    ["an object that inherits from a message", Object.create(create(DefaultsSchema, fields))],
    ["a proxy that only answers reads", new Proxy({}, { get: (_, name) => fields[name] })],
    ["a proxy of a message", new Proxy(create(DefaultsSchema, fields), {})],
    [
      "an object with a kind of its own",
      Object.create(new (class {})(), {
        ...Object.getOwnPropertyDescriptors(fields),
        [Symbol.toStringTag]: { value: "Model" },
      }),
    ],
  ])("%s", (_, message) => {
    expect(DefaultsCodec.encode(message)).toEqual(toBinary(DefaultsSchema, create(DefaultsSchema, fields)));
  });

  test("in a required field, and at any depth", () => {
    const inheriting = (fields) => Object.create(fields);
    const form = (hold) => hold({ id: "a", part: hold({ weight: 0 }), row: [hold({ done: false })] });
    expect(FormCodec.encode(form(inheriting))).toEqual(FormCodec.encode(form(Object)));
  });

  test("but a message's defaults stay unset, whoever made it", () => {
    for (const message of [create(DefaultsSchema), DefaultsCodec.decode(hex(""))]) {
      for (const holder of [message, new Proxy(message, {}), Object.create(message)]) {
        expect(DefaultsCodec.encode(holder)).toHaveLength(0);
      }
    }
  });
});

test.each([
  ["a list", "0801 0863 0800", { listed: [1, 0] }, "0801 0800 0863"],
  ["a packed list", "1203 016300", { packed: [1, 0] }, "1202 0100 1063"],
  ["a packed list, if negative", "120a ffffffffffffffffff01", { packed: [] }, "10 ffffffffffffffffff01"],
  ["a map", "1a05 0a0161 1063 1a05 0a0162 1001", { named: { b: 1 } }, "1a05 0a0162 1001 1a05 0a0161 1063"],
  ["a map, before its key", "1a05 1063 0a0161", { named: {} }, "1a05 1063 0a0161"],
])("a number that a closed enum lacks moves from %s to the unknown fields", (_, input, fields, output) => {
  const { $unknown, ...message } = LevelsCodec.decode(hex(input));
  expect(message).toEqual({ $typeName: "edges.Levels", listed: [], packed: [], named: {}, ...fields });
  expect(hexOf(LevelsCodec.encode({ ...message, $unknown }))).toBe(hexOf(hex(output)));
});

test("a bytes default keeps its quotes and backslashes, in protobuf-es too", () => {
  for (const { json, slashes } of [QuotesCodec.decode(hex("")), create(QuotesSchema)]) {
    expect([json, slashes].map((bytes) => Buffer.from(bytes).toString())).toEqual([`{"a":'b'}`, "\\\"\\\\'\\n"]);
  }
});

describe("two messages share nothing", () => {
  /** Every object that can be reached from a message's fields, inherited ones too. */
  function objectsOf(value, found = new Set()) {
    if (typeof value !== "object" || !value) return found;
    found.add(value);
    if (ArrayBuffer.isView(value)) return found.add(value.buffer);
    for (const name in value) objectsOf(value[name], found);
    return found;
  }

  test.each([kinds, legacy, editions, edges].flatMap(messagesOf).map((each) => [each.schema.typeName, each]))(
    "%s",
    (_, { schema, codec }) => {
      const random = createRandom(1);
      for (const bytes of [new Uint8Array(), toBinary(schema, create(schema, random.init(schema)))]) {
        const first = objectsOf(codec.decode(bytes)).add(bytes.buffer);
        expect([...objectsOf(codec.decode(bytes))].filter((object) => first.has(object))).toEqual([]);
      }
    },
  );

  test.each([
    ["a map's value", kinds.MapsCodec, "1a02 0801", (message) => message.byUint32[1]],
    ["a wrapper", kinds.WellKnownCodec, "4a00", (message) => message.wrappedBytes],
  ])("nor the bytes that %s leaves out", (_, codec, input, bytesOf) => {
    const [first, second] = [1, 2].map(() => bytesOf(codec.decode(hex(input))));
    expect([first.length, first.buffer === second.buffer]).toEqual([0, false]);
  });

  test("a bytes default can be changed, transferred and replaced", () => {
    const message = QuotesCodec.decode(hex(""));
    message.json[0] = 0;
    structuredClone(message.empty, { transfer: [message.empty.buffer] });
    expect([message.json[0], isFieldSet(message, QuotesSchema.field.json)]).toEqual([0, false]);
    const next = QuotesCodec.decode(hex(""));
    expect([next.json[0], [...next.empty]]).toEqual([123, []]);
    next.empty = Uint8Array.of(1);
    expect(hexOf(QuotesCodec.encode(next))).toBe("1a0101");
  });
});

test("protobuf-es's functions keep a oneof and a field whose names clash", () => {
  const bytes = Uint8Array.from(hex("0a0161 120162"));
  const order = OrderCodec.decode(bytes);
  expect(fromBinary(OrderSchema, bytes)).toEqual(order);
  expect(toBinary(OrderSchema, create(OrderSchema, { ...order, $typeName: undefined }))).toEqual(bytes);
  expect(toJson(OrderSchema, order)).toEqual({ card: "a", paymentMethod: "b" });
  expect(fromJson(OrderSchema, { card: "a", paymentMethod: "b" })).toEqual(order);
});

describe("a packed list", () => {
  test("may come in pieces, among unpacked items", () => {
    expect(kinds.ListsCodec.decode(hex("2a02 0102 2803 2a00 2a01 04")).manyUint32).toEqual([1, 2, 3, 4]);
  });

  test("takes a varint of any length", () => {
    const items = "7f 8001 808001 80808001 ffffffff0f ffffffffffffffffff01 808080808000";
    const decode = (tag) => kinds.ListsCodec.decode(hex(`${tag} 1f ${items}`));
    expect(decode("1a").manyInt32).toEqual([127, 128, 2 ** 14, 2 ** 21, -1, -1, 0]);
    expect(decode("2a").manyUint32).toEqual([127, 128, 2 ** 14, 2 ** 21, 2 ** 32 - 1, 2 ** 32 - 1, 0]);
    expect(decode("3a").manySint32).toEqual([-64, 64, 2 ** 13, 2 ** 20, -(2 ** 31), -(2 ** 31), 0]);
  });

  test.each([
    ["2a02 0180 01", "truncated"],
    ["2a0b 8080808080808080808001", "longer than 10 bytes"],
    ["1203 000000", "truncated"],
  ])("refuses %s", (input, text) => {
    expect(() => kinds.ListsCodec.decode(hex(input))).toThrow(text);
  });
});

test.each([2 ** 15 - 1, 2 ** 15, 2 ** 21 - 9])(
  "bytes of length %i are encoded right, nested and side by side",
  (size) => {
    const large = (fill) => new Uint8Array(size).fill(fill);
    const text = "é".repeat(100);
    for (const [schema, codec, init] of [
      [
        kinds.ListsSchema,
        kinds.ListsCodec,
        {
          manyBytes: [large(1), Uint8Array.of(2), large(3)],
          manySingular: [{ oneBytes: large(4) }, { oneString: text }],
        },
      ],
      [kinds.MapsSchema, kinds.MapsCodec, { byUint32: { 1: large(1), 2: large(2) }, byString: { text } }],
      [
        kinds.ChoiceSchema,
        kinds.ChoiceCodec,
        {
          pick: { case: "blob", value: large(1) },
          other: {
            case: "again",
            value: { pick: { case: "nested", value: { oneBytes: large(2), oneShade: 1 } }, between: text },
          },
        },
      ],
    ]) {
      expect(Buffer.compare(codec.encode(init), toBinary(schema, create(schema, init)))).toBe(0);
    }
  },
);
