import { expected } from "../shared.ts";
import { beginRecord, endRecord, reserve, type Writer } from "./writer.ts";

const utf8 = /*@__PURE__*/ new TextEncoder();

/** Up to this length, a loop writes UTF-8 in less time than one call into TextEncoder takes. */
const shortString = 64;

export function writeString(writer: Writer, value: unknown): void {
  if (typeof value !== "string") expected("a string", value);
  const { length } = value;
  const start = beginRecord(writer);
  // No UTF-16 code unit takes more than three bytes.
  const bytes = reserve(writer, length * 3);
  let pos = start;
  let index = 0;
  for (; index < length && length <= shortString; index++) {
    const unit = value.charCodeAt(index);
    if (unit < 0x80) {
      bytes[pos++] = unit;
      continue;
    }
    // Surrogates are left to TextEncoder.
    if (unit >> 11 === 0x1b) break;
    if (unit < 0x800) bytes[pos++] = 0xc0 | (unit >> 6);
    else {
      bytes[pos++] = 0xe0 | (unit >> 12);
      bytes[pos++] = 0x80 | ((unit >> 6) & 0x3f);
    }
    bytes[pos++] = 0x80 | (unit & 0x3f);
  }
  writer.pos = index === length ? pos : start + utf8.encodeInto(value, bytes.subarray(start)).written;
  endRecord(writer, start);
}
