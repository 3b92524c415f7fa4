import {
  create,
  fromBinary,
  getExtension,
  getOption,
  isFieldSet,
  setExtension,
  toBinary,
  toJson,
} from "@bufbuild/protobuf";
import { TimestampSchema } from "@bufbuild/protobuf/wkt";
import { createValidator } from "@bufbuild/protovalidate";
import { http } from "google-proto-files/google/api/annotations.proto";
import { describe, expect, test } from "vitest";
import { assertAgreement, messagesOf } from "../../../testing/agreement.ts";
import { unit } from "../../../testing/schemas/annotated/options.proto";
import { ParcelCodec, ParcelSchema, Parcels } from "../../../testing/schemas/annotated/parcels.proto";
import * as names from "../../../testing/schemas/awkward/names.proto";
import { VisibleSchema } from "../../../testing/schemas/editions/e2024.proto";
import { Shade, WellKnownSchema } from "../../../testing/schemas/kinds.proto";
import {
  DefaultsCodec,
  DefaultsSchema,
  FormCodec,
  FormSchema,
  stamp,
} from "../../../testing/schemas/legacy/legacy.proto";

const modules = import.meta.glob("../../../testing/schemas/**/*.proto", { eager: true });
// protobuf-es itself cannot decode a field that is named after a member of Object.prototype.
const comparable = Object.values(modules)
  .flatMap(messagesOf)
  .filter(({ schema }) => schema.typeName !== "awkward.Object");

describe("codecs agree with toBinary and fromBinary", () => {
  test.each(comparable.map((message) => [message.schema.typeName, message]))("%s", (_name, message) => {
    for (let seed = 0; seed < 60; seed++) assertAgreement(message, seed);
  });
});

describe("proto2", () => {
  test("an unset field reads as its default, and stays unset", () => {
    const message = DefaultsCodec.decode(new Uint8Array());
    expect([message.count, message.total, message.textTotal, message.size]).toEqual([-42, 2n ** 64n - 1n, "-5", 7]);
    expect(message.label).toBe('"`$' + "{x}\\\n</script>\u2028é");
    expect(isFieldSet(message, DefaultsSchema.field.count)).toBe(false);
    expect(DefaultsCodec.encode(message)).toHaveLength(0);
  });

  test("a number that a closed enum lacks is kept as an unknown field", () => {
    const bytes = Uint8Array.of(11 * 8, 99);
    const message = DefaultsCodec.decode(bytes);
    expect(message.size).toBe(7);
    expect(message.$unknown).toEqual(fromBinary(DefaultsSchema, bytes).$unknown);
    expect(DefaultsCodec.encode(message)).toEqual(bytes);
  });

  test("an extension survives a round trip", () => {
    const form = create(FormSchema, { id: "a" });
    setExtension(form, stamp, "approved");
    expect(FormCodec.encode(form)).toEqual(toBinary(FormSchema, form));
    expect(getExtension(FormCodec.decode(FormCodec.encode(form)), stamp)).toBe("approved");
  });
});

describe("the protobuf-es ecosystem works on our schemas", () => {
  test("getOption", () => {
    expect(getOption(ParcelSchema.field.weight, unit)).toBe("kg");
    expect(getOption(VisibleSchema.field.hidden, unit)).toBe("none");
    expect(getOption(Parcels.method.send, http).pattern).toEqual({ case: "post", value: "/v1/parcels" });
  });

  test("toJson", () => {
    const parcel = ParcelCodec.decode(ParcelCodec.encode({ weight: 2, postage: { units: 3n } }));
    expect(toJson(ParcelSchema, parcel)).toEqual({ "weight-in-kg": 2, postage: { units: "3" } });
  });

  test("protovalidate", () => {
    const validate = (address) => createValidator().validate(ParcelSchema, create(ParcelSchema, { address }));
    expect(validate("1 Long Road").kind).toBe("valid");
    expect(validate("x").violations.map(({ ruleId }) => ruleId)).toEqual(["string.min_len"]);
  });

  test("a well-known type has protobuf-es's own descriptor", () => {
    expect(WellKnownSchema.field.time.message).toBe(TimestampSchema);
  });
});

describe("names", () => {
  test("an enum maps both ways, as TypeScript's does", () => {
    expect(Shade).toEqual({ NONE: 0, DARK: 1, BLACK: 1, INVERTED: -2, 0: "NONE", 1: "BLACK", "-2": "INVERTED" });
  });

  test("on a clash, protoc-gen-es's name stays and ours takes a $", () => {
    expect(names.SkuCodec$.decode(new Uint8Array()).$typeName).toBe("awkward.Sku");
    expect(names.SkuSchema$.typeName).toBe("awkward.Sku");
    expect(names.createDeskClient$).toBeTypeOf("function");
  });

  test("a name that no variable may have is exported all the same", () => {
    expect(names.await.AWAIT_1).toBe(1);
    expect(names.eval.typeName).toBe("awkward.eval");
    expect(Object.entries(names.undefined)).toContainEqual(["__proto__", 0]);
  });

  test("a field is not mistaken for the member of Object.prototype that shares its name", () => {
    expect(names.ObjectCodec.encode({})).toHaveLength(0);
    const init = {
      hasOwnProperty: "a",
      isPrototypeOf: { constructor$: "b" },
      "1st": 1,
      toLocaleString: { case: "toString", value: "c" },
    };
    expect(names.ObjectCodec.decode(names.ObjectCodec.encode(init))).toMatchObject(init);
  });
});
