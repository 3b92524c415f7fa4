import { enumNumber, int32 } from "../checks.ts";
import { expected } from "../shared.ts";
import type { FromJson } from "./read/reader.ts";
import type { JsonWriter, ToJson } from "./write/writer.ts";

/** An enum's two conversions. */
export interface JsonEnum {
  toJson: ToJson;
  /** Gives `null` for `null`, and for an unknown name that is to be ignored. */
  fromJson: FromJson<number | null>;
}

function numberOf(writer: JsonWriter, value: unknown, zero: number): number {
  if (typeof value === "number") return value;
  return value == null && writer.lenient ? zero : expected("an enum's number", value);
}

/** Any of `values` is read, and the first with a number is written for it. */
export function jsonEnum(values: [name: string, number: number][], isClosed?: boolean): JsonEnum {
  const numbers = new Map(values);
  const names = new Map(values.map(([name, number]) => [number, name] as const).reverse());
  const known = isClosed ? [...names.keys()] : undefined;
  return {
    toJson(writer, value) {
      const number = numberOf(writer, value, values[0][1]);
      return writer.enumNumbers ? number : (names.get(number) ?? number);
    },
    fromJson(reader, json) {
      if (typeof json !== "string") return json === null ? null : enumNumber(json, known);
      return (
        numbers.get(json) ?? (reader.ignoresUnknown ? null : expected("the name of one of the enum's values", json))
      );
    },
  };
}

/** google.protobuf.NullValue, whose one value is JSON's `null`. */
export const jsonNull: JsonEnum = {
  toJson(writer, value) {
    numberOf(writer, value, 0);
    return null;
  },
  fromJson(reader, json) {
    if (json === null || json === "NULL_VALUE") return 0;
    return typeof json === "string" && reader.ignoresUnknown ? null : int32(json);
  },
};
