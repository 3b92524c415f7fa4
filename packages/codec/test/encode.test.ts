import { runInNewContext } from "node:vm";
import { create, toBinary } from "@bufbuild/protobuf";
import { expect, test } from "vitest";
import * as kinds from "../../../testing/schemas/kinds.proto";
import { FormCodec } from "../../../testing/schemas/legacy/legacy.proto";

const { ChoiceCodec, ListsCodec, ListsSchema, LongsCodec, MapsCodec, SingularCodec, TreeCodec, WellKnownCodec } = kinds;

test.each([
  [SingularCodec, { oneInt32: 2 ** 31 }, "kinds.Singular.oneInt32: expected a 32-bit integer, got number 2147483648"],
  [SingularCodec, { oneInt32: 1.5 }, "oneInt32: expected a 32-bit integer"],
  [SingularCodec, { oneInt32: Number.NaN }, "oneInt32: expected a 32-bit integer"],
  [SingularCodec, { oneInt32: "" }, "oneInt32: expected a 32-bit integer, got String"],
  [SingularCodec, { oneSfixed32: 1n }, "oneSfixed32: expected a 32-bit integer, got bigint 1"],
  [SingularCodec, { oneUint32: -1 }, "oneUint32: expected an unsigned 32-bit integer"],
  [SingularCodec, { oneInt64: 2n ** 63n }, "oneInt64: expected a 64-bit integer"],
  [SingularCodec, { oneInt64: 2 ** 53 }, "oneInt64: expected a 64-bit integer"],
  [SingularCodec, { oneFixed64: -1n }, "oneFixed64: expected an unsigned 64-bit integer"],
  [SingularCodec, { oneFloat: 1e39 }, "oneFloat: expected a 32-bit float"],
  [SingularCodec, { oneDouble: "1" }, "oneDouble: expected a number"],
  [SingularCodec, { oneBool: 0 }, "oneBool: expected a boolean"],
  [SingularCodec, { oneString: 0 }, "oneString: expected a string"],
  [SingularCodec, { oneBytes: "abc" }, "oneBytes: expected a Uint8Array"],
  [SingularCodec, { oneBytes: [256] }, "oneBytes: expected a Uint8Array"],
  [SingularCodec, { oneBytes: new ArrayBuffer(1) }, "oneBytes: expected a Uint8Array, got ArrayBuffer"],
  [SingularCodec, { oneShade: "DARK" }, "oneShade: expected a 32-bit integer"],
  [SingularCodec, "text", "kinds.Singular: expected a plain object"],
  [LongsCodec, { textInt64: "12abc" }, "textInt64: expected a 64-bit integer"],
  [LongsCodec, { textInt64: "" }, "textInt64: expected a 64-bit integer"],
  [ListsCodec, { manyString: "abc" }, "manyString: expected an array"],
  [ListsCodec, { manyInt32: [1, undefined] }, "manyInt32: a 32-bit integer is required"],
  [ListsCodec, { manySingular: [{}, { oneBool: 1 }] }, "kinds.Lists.manySingular.oneBool: expected a boolean"],
  [MapsCodec, { byString: new Map([["a", "b"]]) }, "byString: expected a plain object, got Map"],
  [MapsCodec, { byInt32: { x: 1 } }, "byInt32: expected a 32-bit integer"],
  [MapsCodec, { byBool: { yes: 1 } }, "byBool: expected a boolean"],
  [ChoiceCodec, { pick: { case: "numbr", value: 1 } }, 'pick: expected { case: "number" | "blob"'],
  [ChoiceCodec, { pick: { number: 1 } }, "pick: expected { case: "],
  [ChoiceCodec, { pick: { case: "nested" } }, "nested: a plain object is required"],
  [WellKnownCodec, { time: new Date(0) }, "time: expected a plain object, got Date"],
  [WellKnownCodec, { wrappedBool: "true" }, "wrappedBool.value: expected a boolean"],
  [WellKnownCodec, { json: { id: 1n } }, "WellKnown.json."],
  [FormCodec, {}, "legacy.Form.id: a string is required"],
])("a wrong value names its field (%#)", (codec, init, message) => {
  expect(() => codec.encode(init)).toThrow(message);
});

test("a message that contains itself fails at the depth limit", () => {
  const tree = {};
  tree.child = tree;
  expect(() => TreeCodec.encode(tree)).toThrow(/kinds\.Tree\.child.*more than 100 levels/);
});

test("a failure leaves nothing behind for the next call", () => {
  expect(() => TreeCodec.encode({ child: { child: { leaves: 1 } } })).toThrow("child.child.leaves");
  expect(TreeCodec.encode({ child: {} })).toEqual(Uint8Array.of(10, 0));
});

test("null and undefined leave a field out", () => {
  expect(ChoiceCodec.encode({ pick: null, between: null, other: { case: undefined } })).toHaveLength(0);
  expect(ListsCodec.encode({ manyBool: undefined })).toHaveLength(0);
});

test("a 64-bit field also takes an exact number or digits", () => {
  const expected = SingularCodec.encode({ oneSint64: -5n });
  expect([SingularCodec.encode({ oneSint64: -5 }), SingularCodec.encode({ oneSint64: "-5" })]).toEqual([
    expected,
    expected,
  ]);
});

test("objects from another realm and class instances are accepted", () => {
  const foreign = runInNewContext("({ manySingular: [{ oneBytes: new Uint8Array([7]) }] })");
  const instance = new (class {
    manySingular = [{ oneBytes: [7] }];
  })();
  for (const init of [foreign, instance]) {
    expect(ListsCodec.decode(ListsCodec.encode(init)).manySingular[0].oneBytes).toEqual(Uint8Array.of(7));
  }
});

test("a getter may encode another message meanwhile", () => {
  const outer = {
    oneInt32: 1,
    get oneBytes() {
      return SingularCodec.encode({ oneString: "inner" });
    },
  };
  const decoded = SingularCodec.decode(SingularCodec.encode(outer));
  expect([decoded.oneInt32, SingularCodec.decode(decoded.oneBytes).oneString]).toEqual([1, "inner"]);
});

test.each([126, 127, 128, 16_381, 16_383, 16_384, 2 ** 21])(
  "a nested string of %i bytes gets the right lengths",
  (length) => {
    const init = {
      manySingular: [{ oneString: "a".repeat(length) }, { oneString: `${"é".repeat(length / 2)}\ud800` }],
    };
    expect(Buffer.compare(ListsCodec.encode(init), toBinary(ListsSchema, create(ListsSchema, init)))).toBe(0);
  },
);
