import { create, createRegistry, fromJson, setExtension, toJson } from "@bufbuild/protobuf";
import { anyPack, TimestampSchema } from "@bufbuild/protobuf/wkt";
import { describe, expect, test } from "vitest";
import { createRandom } from "../../../testing/random-message.ts";
import * as kinds from "../../../testing/schemas/kinds.proto";
import * as legacy from "../../../testing/schemas/legacy/legacy.proto";
import {
  fromJsonStringTwin,
  fromJsonTwin,
  registryReader,
  registryWriter,
  timestampFromJson,
  timestampToJson,
  toJsonTwin,
} from "../src/index.ts";

/** A message's compiled code, as the optimizer hands it to a twin. */
const typeOf = (module, name, more) => ({
  typeName: module[`${name}Schema`].typeName,
  toJson: module[`toJson$${name}`],
  fromJson: module[`fromJson$${name}`],
  ...more,
});
const tree = typeOf(kinds, "Tree");

describe("bad JSON gets an error that names the field", () => {
  test.each([
    ["Singular", { oneInt32: 1.5 }, "kinds.Singular.oneInt32 from JSON: expected a 32-bit integer, got number 1.5"],
    [
      "Singular",
      { one_uint64: "-1" },
      "kinds.Singular.one_uint64 from JSON: expected an unsigned 64-bit integer, got String",
    ],
    [
      "Singular",
      { oneBool: true, one_bool: true },
      'kinds.Singular.one_bool from JSON: the field is also given as "oneBool"',
    ],
    [
      "Singular",
      { oneShade: "MAUVE" },
      "kinds.Singular.oneShade from JSON: expected the name of one of the enum's values, got String",
    ],
    ["Lists", { manyString: [null] }, "kinds.Lists.manyString from JSON: an item cannot be null"],
    [
      "Tree",
      { child: { child: { trunk: 1 } } },
      "kinds.Tree.child.child.trunk from JSON: kinds.Tree has no such field; ignoreUnknownFields skips it",
    ],
    ["Tree", { child: [] }, "kinds.Tree.child from JSON: expected an object, got Array"],
    [
      "WellKnown",
      { time: "today" },
      'kinds.WellKnown.time from JSON: expected a time such as "2000-01-31T12:00:00Z", got String',
    ],
    [
      "WellKnown",
      { any: { "@type": "a/b.C" } },
      'kinds.WellKnown.any from JSON: "a/b.C" is not in the type registry; pass its schema in the option registry',
    ],
  ])("%s %j", (name, json, message) => {
    expect(() => fromJsonTwin(typeOf(kinds, name), json)).toThrow(`cannot decode ${message}`);
  });

  test("and so does a message that has no JSON", () => {
    expect(() => toJsonTwin(tree, create(kinds.TreeSchema, { child: { leaves: [7] } }))).toThrow(
      'cannot encode kinds.Tree.child.leaves to JSON: expected a message with the $typeName "kinds.Tree.Leaf", as create() makes it',
    );
  });
});

test("JSON nests as deep as binary does, and no deeper", () => {
  const nested = (depth) => `${'{"child":'.repeat(depth - 1)}{}${"}".repeat(depth - 1)}`;
  expect(() => kinds.TreeCodec.encode(fromJsonStringTwin(tree, nested(100)))).not.toThrow();
  for (const depth of [101, 50_000]) {
    expect(() => fromJsonStringTwin(tree, nested(depth))).toThrow("messages nest more than 100 levels deep");
  }
});

test("a key that occurs twice is refused, however it is spelled and whatever the strings hold", () => {
  const read = (text) => fromJsonStringTwin(tree, text, { ignoreUnknownFields: true });
  expect(read(String.raw`{"a":"\":{","b\\":[{"a":1},{"a":"\\"}],"b":{"a":0}}`).$typeName).toBe("kinds.Tree");
  expect(() => read(String.raw`{"b":{"a":1},"a":"}:","\u0061":2}`)).toThrow(String.raw`the key "\u0061" occurs twice`);
  expect(() => read("{")).toThrow("cannot decode kinds.Tree from JSON: ");
});

test("every day of the calendar is written and read as Date does it", () => {
  const { below } = createRandom(1);
  const type = { typeName: TimestampSchema.typeName, toJson: timestampToJson, fromJson: timestampFromJson };
  const around = (year) => Array.from({ length: 800 }, (_, day) => Date.parse(`${year}-01-01T00:00:00Z`) / 864e5 + day);
  const days = [
    ..."0001 0099 1599 1899 1969 1999 2099".split(" ").flatMap(around),
    ...Array.from({ length: 5000 }, () => below(3652059) - 719162),
  ];
  const wrong = days.filter((day) => {
    const seconds = day * 86400 + below(86400);
    const text = new Date(seconds * 1000).toISOString().replace(".000", "");
    const message = fromJsonTwin(type, text);
    return message.seconds !== BigInt(seconds) || toJsonTwin(type, message) !== text;
  });
  expect(wrong).toEqual([]);
});

describe("with a registry", () => {
  const options = { registry: createRegistry(kinds.TreeSchema, legacy.stamp) };
  const form = create(legacy.FormSchema, { id: "a" });
  setExtension(form, legacy.stamp, "approved");
  const any = anyPack(kinds.TreeSchema, create(kinds.TreeSchema, { child: {} }));

  test.each([
    ["an Any has its message's fields", kinds, "WellKnown", create(kinds.WellKnownSchema, { any })],
    ["an extension has a key", legacy, "Form", form],
  ])("%s", (_, module, name, message) => {
    const json = toJson(module[`${name}Schema`], message, options);
    expect(toJsonTwin(typeOf(module, name, { registry: registryWriter }), message, options)).toEqual(json);
    expect(fromJsonTwin(typeOf(module, name, { registry: registryReader }), json, options)).toEqual(
      fromJson(module[`${name}Schema`], json, options),
    );
  });
});
