import type { Duration, Timestamp } from "@bufbuild/protobuf/wkt";
import { expected } from "../../shared.ts";
import { checkDepth, type JsonReader } from "../read/reader.ts";
import { givenWellKnown, type JsonWriter } from "../write/writer.ts";
import { formatTime, parseTime } from "./calendar.ts";

const TIMESTAMP = "google.protobuf.Timestamp";
const DURATION = "google.protobuf.Duration";
const zero = { seconds: 0n, nanos: 0 };

function checkYear(ms: number): void {
  if (!(ms >= -62135596800000 && ms <= 253402300799000)) throw new Error("a timestamp must lie in the years 1 to 9999");
}

/** Ten thousand years. */
function checkSpan(seconds: number): void {
  if (Math.abs(seconds) > 315576000000) throw new Error("a duration cannot be longer than 10,000 years");
}

/** Three, six or nine digits after the point. */
function fraction(digits: string): string {
  return `.${digits.slice(0, digits.slice(3) === "000000" ? 3 : digits.slice(6) === "000" ? 6 : undefined)}`;
}

export function timestampToJson(writer: JsonWriter, message: unknown): string {
  const { seconds, nanos } = givenWellKnown<Timestamp>(writer, message, TIMESTAMP) ?? zero;
  const ms = Number(seconds) * 1000;
  checkYear(ms);
  if (nanos < 0 || nanos > 999999999) expected("nanos from 0 to 999,999,999", nanos);
  // Seconds with a fraction are no valid value, but protobuf-es writes them.
  if (!Number.isInteger(ms / 1000) && new Date(ms).getUTCMilliseconds()) return new Date(ms).toISOString();
  return `${formatTime(Math.trunc(ms / 1000))}${nanos > 0 ? fraction(`${nanos + 1e9}`.slice(1)) : ""}Z`;
}

const rfc3339 = /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d{1,9})?(?:Z|[+-]\d\d:\d\d)$/;

export function timestampFromJson(reader: JsonReader, json: unknown): Timestamp {
  checkDepth(reader);
  const text = typeof json === "string" && rfc3339.test(json) ? json : "";
  const zone = text.length - (text.endsWith("Z") ? 1 : 6);
  const ms = parseTime(text, zone);
  if (Number.isNaN(ms)) expected('a time such as "2000-01-31T12:00:00Z"', json);
  checkYear(ms);
  let nanos = 0;
  if (zone > 19) for (let at = 20; at < 29; at++) nanos = nanos * 10 + (at < zone ? text.charCodeAt(at) - 48 : 0);
  return { $typeName: TIMESTAMP, seconds: BigInt(ms / 1000), nanos };
}

export function durationToJson(writer: JsonWriter, message: unknown): string {
  const { seconds, nanos } = givenWellKnown<Duration>(writer, message, DURATION) ?? zero;
  const whole = Number(seconds);
  checkSpan(whole);
  if (whole * nanos < 0) throw new Error("a duration's seconds and nanos must have the same sign");
  const size = `${Math.abs(nanos)}`;
  if (size.length > 9) expected("nanos of at most nine digits", nanos);
  return `${nanos < 0 && whole === 0 ? "-" : ""}${seconds.toString()}${nanos === 0 ? "" : fraction(size.padStart(9, "0"))}s`;
}

export function durationFromJson(reader: JsonReader, json: unknown): Duration {
  checkDepth(reader);
  // protobuf-es too takes no notice of what follows the "s".
  const parts = typeof json === "string" && /^(-?)(\d+)(?:\.(\d{1,9}))?s/.exec(json);
  if (!parts) expected('a duration such as "1.5s"', json);
  const [, sign, seconds, digits] = parts;
  checkSpan(+seconds);
  return { $typeName: DURATION, seconds: BigInt(sign + seconds), nanos: digits ? +(sign + digits.padEnd(9, "0")) : 0 };
}
