import { type DescField, ScalarType } from "@bufbuild/protobuf";
import { scalarZeroValue } from "@bufbuild/protobuf/reflect";
import { quote } from "./code.ts";
import { holdsLongAsString } from "./fields.ts";

/** The literal for what a singular scalar or enum field reads as while it is not set. Bytes are an array of numbers. */
export function defaultValue(field: DescField): string {
  const declared = "getDefaultValue" in field ? field.getDefaultValue() : undefined;
  const value = declared ?? field.enum?.values[0].number ?? scalarZeroValue(field.scalar ?? ScalarType.INT32, false);
  if (value instanceof Uint8Array) return `[${value.join(", ")}]`;
  if (typeof value === "string" || holdsLongAsString(field)) return quote(`${value}`);
  if (typeof value === "bigint") return `${value}n`;
  return Object.is(value, -0) ? "-0" : `${value}`;
}
