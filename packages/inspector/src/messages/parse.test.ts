import { create, fromBinary, toBinary, toJson } from "@bufbuild/protobuf";
import { nestedTypes } from "@bufbuild/protobuf/reflect";
import { anyPack, DurationSchema } from "@bufbuild/protobuf/wkt";
import { afterAll, describe, expect, test } from "vitest";
import { fixtures, removeProjects } from "../../../../testing/project.ts";
import { createRandom } from "../../../../testing/random-message.ts";
import { catalogOf, catalogReader, proto3 } from "../../test/support.ts";
import { messageLiteral } from "../snippets/literal.ts";
import { parseMessages } from "./parse.ts";
import { requestTemplate } from "./template.ts";
import { bytesToJson } from "./to-json.ts";

afterAll(removeProjects);

describe("for each message of the compiler's fixtures", async () => {
  const imported = ["kinds.proto", "legacy/legacy.proto", "editions/e2024.proto"].map((name) => `${fixtures}/${name}`);
  const registry = (await catalogReader(fixtures, imported)()).registry();
  const types = [...registry.files]
    .filter(({ name }) => /^(?:kinds|legacy|editions)/.test(name))
    .flatMap((file) => [...nestedTypes(file)].filter(({ kind }) => kind === "message"));

  test.each(types.map((desc) => [desc.typeName, desc]))(
    "%s survives JSON and code, and has a valid template",
    (_, desc) => {
      expect(parseMessages(requestTemplate({ input: desc }), desc, registry).mistakes).toEqual([]);
      for (let seed = 0; seed < 25; seed++) {
        const bytes = toBinary(desc, create(desc, createRandom(seed).init(desc)));
        const message = fromBinary(desc, bytes);
        const { messages, mistakes } = parseMessages(
          JSON.stringify(bytesToJson(desc, bytes, registry)),
          desc,
          registry,
        );
        expect(mistakes).toEqual([]);
        expect(fromBinary(desc, toBinary(desc, messages[0]))).toEqual(message);
        const init = new Function(`return ${messageLiteral(desc, message)}`)();
        expect(fromBinary(desc, toBinary(desc, create(desc, init)))).toEqual(message);
      }
    },
  );
});

describe("a request", async () => {
  const catalog = await catalogOf({
    "t.proto": proto3(`package t;
      import "google/protobuf/any.proto";
      import "google/protobuf/timestamp.proto";
      enum Size { SMALL = 0; LARGE = 1; }
      message M {
        uint32 count = 1; int64 big_id = 2; Size size = 3; repeated M parts = 4; map<int32, bool> flags = 5;
        oneof where { string city = 6; bytes code = 7; }
        google.protobuf.Any extra = 8; google.protobuf.Timestamp at = 9; float ratio = 10;
      }
      message Crossed { string a = 1 [json_name = "b"]; string b = 2 [json_name = "a"]; }`),
  });
  const registry = catalog.registry();
  const desc = registry.getMessage("t.M");
  const show = (init) => bytesToJson(desc, toBinary(desc, create(desc, init)), registry);
  const parse = (text, many) => parseMessages(text, desc, registry, many);
  const marks = (text, many) =>
    parse(text, many).mistakes.map(({ path, message, offset, length }) => [path, text.substr(offset, length), message]);

  test("is shown as protobuf's JSON", () => {
    const extra = anyPack(DurationSchema, create(DurationSchema, { seconds: 3n }));
    const init = {
      bigId: 5n,
      size: 1,
      parts: [{ count: 1 }],
      flags: { 2: true },
      extra,
      at: { seconds: 1n },
      ratio: 0.1,
    };
    expect(show(init)).toEqual(toJson(desc, create(desc, init), { registry }));
  });

  test("gives a key to the field whose JSON name it is", () => {
    const { messages } = parseMessages('{ "a": "B", "b": "A" }', registry.getMessage("t.Crossed"), registry);
    expect(messages).toMatchObject([{ a: "A", b: "B" }]);
  });

  test("has every mistake marked at its field", () => {
    const text = `{ "count": -1, "size": "HUGE", "parts": [{}, { "colour": 1, "at": "noon" }], "flags": { "x": true, "1": 1 },
      "city": "Cork", "code": "AA==", "extra": { "@type": "x/no.Such" }, "big_id": 1.5, "ratio": 1e99 }`;
    expect(marks(text)).toEqual([
      ["count", "-1", "out of range: uint32 goes from 0 to 4294967295"],
      ["size", '"HUGE"', 'expected one of "SMALL", "LARGE"'],
      ["parts[1].colour", '"colour"', expect.stringContaining("is not a field of M, which has count, bigId")],
      ["parts[1].at", '"noon"', 'expected a time such as "2030-01-31T12:00:00Z"'],
      ["flags.x", '"x"', "expected a whole number (int32)"],
      ["flags.1", "1", "expected true or false"],
      ["code", '"code"', "cannot be set beside city: both are in the oneof where"],
      ["extra", "{", 'no .proto file defines no.Such; give its base64 as "@bytes"'],
      ["big_id", "1.5", "expected a whole number (int64)"],
      ["ratio", "1e99", "too large for a float"],
    ]);
    expect(marks('[{}, { "count": "x" }]', true)).toEqual([["[1].count", '"x"', "expected a whole number (uint32)"]]);
    expect(marks('{ "count": 1 "size": 1 }')).toEqual([["", '"size"', "expected a comma before this"]]);
    expect(marks("")).toEqual([["", "", "expected a value"]]);
  });

  test("keeps every digit of a 64-bit number", () => {
    expect(parse('{ "bigId": 9007199254740993, }').messages[0].bigId).toBe(9007199254740993n);
  });

  test.each([
    [
      "an Any of an unknown type",
      { extra: { typeUrl: "x/no.Such", value: Uint8Array.of(8, 1) } },
      { extra: { "@type": "x/no.Such", "@bytes": "CAE=" } },
    ],
    [
      "an Any whose bytes are damaged",
      { extra: { typeUrl: "x/t.M", value: Uint8Array.of(255) } },
      { extra: { "@type": "x/t.M", "@bytes": "/w==" } },
    ],
    [
      "an Any of a known type",
      { extra: { typeUrl: "x/t.M", value: Uint8Array.of(8, 1) } },
      { extra: { "@type": "x/t.M", count: 1 } },
    ],
    ["a time beyond the calendar", { at: { seconds: 2n ** 60n } }, { at: { seconds: `${2n ** 60n}` } }],
  ])("shows and sends %s", (_, init, json) => {
    expect(show(init)).toEqual(json);
    expect(parse(JSON.stringify(json))).toEqual({ messages: [create(desc, init)], mistakes: [] });
  });

  test("shows and sends fields that the schema lacks", () => {
    const bytes = Uint8Array.of(8, 1, 120, 7);
    const json = bytesToJson(desc, bytes, registry);
    expect(json).toEqual({ count: 1, "@unknown": "eAc=" });
    expect(toBinary(desc, parse(JSON.stringify(json)).messages[0])).toEqual(bytes);
  });
});
