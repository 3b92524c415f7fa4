// The helpers of @bufbuild/protobuf/wkt that load a descriptor.
import type { Message } from "@bufbuild/protobuf";
import { type Any, anyIs, type Duration, type Timestamp } from "@bufbuild/protobuf/wkt";
import { checkType, long } from "../checks.ts";
import { decoder } from "../read/messages.ts";
import { fromBinaryTwin, type Readable, toBinaryTwin, type Writable } from "./messages.ts";

export function timestampNowTwin(): Timestamp {
  return timestampFromDateTwin(new Date());
}

export function timestampFromDateTwin(date: Date): Timestamp {
  return timestampFromMsTwin(date.getTime());
}

export function timestampFromMsTwin(ms: number): Timestamp {
  const seconds = Math.floor(ms / 1000);
  return { $typeName: "google.protobuf.Timestamp", seconds: long(seconds, true), nanos: (ms - seconds * 1000) * 1e6 };
}

export function durationFromMsTwin(ms: number): Duration {
  const sign = ms < 0 ? -1 : 1;
  const seconds = Math.floor(Math.abs(ms) / 1000);
  const nanos = (Math.abs(ms) - seconds * 1000) * 1e6;
  return { $typeName: "google.protobuf.Duration", seconds: long(seconds * sign, true), nanos: nanos && nanos * sign };
}

export function anyPackTwin(type: Writable, message: Message, into?: Any): Any | undefined {
  const value = toBinaryTwin(type, message);
  const typeUrl = `type.googleapis.com/${message.$typeName}`;
  if (!into) return { $typeName: "google.protobuf.Any", typeUrl, value };
  Object.assign(into, { value, typeUrl });
  return undefined;
}

export function anyUnpackTwin(any: Any, type: Readable): unknown {
  return anyIs(any, type.typeName) ? fromBinaryTwin(type, any.value) : undefined;
}

export function anyUnpackToTwin(any: Any, type: Readable, target: Message): unknown {
  if (!anyIs(any, type.typeName)) return undefined;
  checkType(target, type.typeName);
  return decoder(type.typeName, (reader) => type.read(reader, target))(any.value);
}
