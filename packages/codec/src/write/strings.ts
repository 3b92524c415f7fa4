import { kindOf } from "../shared.ts";
import { beginRecord, endRecord, expected, reserve, type Writer, writeRaw, writeVarint } from "./writer.ts";

const utf8 = /*@__PURE__*/ new TextEncoder();

/** Up to this length, a loop writes ASCII in less time than one call into TextEncoder takes. */
const shortString = 64;

export function writeString(writer: Writer, value: unknown): void {
  if (typeof value !== "string") expected("a string", value);
  const { length } = value;
  const start = beginRecord(writer);
  // No UTF-16 code unit takes more than three bytes.
  const bytes = reserve(writer, length * 3);
  let ascii = 0;
  if (length <= shortString) {
    for (; ascii < length; ascii++) {
      const unit = value.charCodeAt(ascii);
      if (unit > 0x7f) break;
      bytes[start + ascii] = unit;
    }
  }
  writer.pos += ascii === length ? length : utf8.encodeInto(value, bytes.subarray(start)).written;
  endRecord(writer, start);
}

/** Like protobuf-es's `create`, it also takes an array of numbers. */
export function writeBytes(writer: Writer, value: unknown): void {
  const isBytes =
    value instanceof Uint8Array ||
    (Array.isArray(value) ? value.every((byte) => byte === (byte & 0xff)) : kindOf(value) === "Uint8Array");
  if (!isBytes) expected("a Uint8Array", value);
  writeVarint(writer, (value as Uint8Array).length);
  writeRaw(writer, value as Uint8Array);
}
