import type { UnknownField } from "@bufbuild/protobuf";
import { expected, isRecord } from "../shared.ts";
import { type WriteFields, type Writer, type WriteValue, writeRaw, writeVarint } from "./writer.ts";

/** Writes a field that must have a value: a required one, the chosen one of a oneof, an item of a list. */
export function writeRequired(
  writer: Writer,
  tag: number,
  name: string,
  value: unknown,
  write: WriteValue,
  inner: WriteFields,
): void {
  writer.path[writer.depth] = name;
  writeVarint(writer, tag);
  write(writer, value, inner, tag);
}

/** Writes a field, unless it is left out. */
export function writeField(
  writer: Writer,
  tag: number,
  name: string,
  value: unknown,
  write: WriteValue,
  inner: WriteFields,
): void {
  if (value != null) writeRequired(writer, tag, name, value, write, inner);
}

/** Refuses a oneof that no field would match, whose value would be lost without a word. */
export function checkOneof(writer: Writer, name: string, oneof: unknown, cases: string[]): void {
  if (oneof == null) return;
  if (isRecord(oneof)) {
    if (cases.includes(oneof.case as string)) return;
    if (oneof.case == null && Object.values(oneof).every((value) => value == null)) return;
  }
  writer.path[writer.depth] = name;
  expected(`{ case: "${cases.join('" | "')}", value }`, oneof);
}

export function writeUnknown(writer: Writer, fields: UnknownField[] | undefined): void {
  if (!fields) return;
  for (const { no, wireType, data } of fields) {
    writeVarint(writer, (no << 3) | wireType);
    writeRaw(writer, data);
  }
}
