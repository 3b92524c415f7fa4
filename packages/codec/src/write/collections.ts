import { expected, isRecord } from "../shared.ts";
import { writeRequired } from "./fields.ts";
import { beginRecord, endRecord, type WriteFields, type Writer, type WriteValue, writeVarint } from "./writer.ts";

function hasItems(writer: Writer, name: string, list: unknown): list is unknown[] {
  if (list == null) return false;
  writer.path[writer.depth] = name;
  return Array.isArray(list) ? list.length > 0 : expected("an array", list);
}

export function writeList(
  writer: Writer,
  tag: number,
  name: string,
  list: unknown,
  write: WriteValue,
  inner: WriteFields,
): void {
  if (!hasItems(writer, name, list)) return;
  for (const item of list) writeRequired(writer, tag, name, item, write, inner);
}

export function writePacked(
  writer: Writer,
  tag: number,
  name: string,
  list: unknown,
  write: (writer: Writer, value: unknown) => void,
): void {
  if (!hasItems(writer, name, list)) return;
  writeVarint(writer, tag);
  const start = beginRecord(writer);
  for (const item of list) write(writer, item);
  endRecord(writer, start);
}

export function writeMap(
  writer: Writer,
  tag: number,
  name: string,
  map: unknown,
  keyTag: number,
  writeKey: WriteValue,
  valueTag: number,
  writeValue: WriteValue,
  inner: WriteFields,
): void {
  if (map == null) return;
  writer.path[writer.depth] = name;
  if (!isRecord(map)) expected("a plain object", map);
  for (const key of Object.keys(map)) {
    writeVarint(writer, tag);
    const start = beginRecord(writer);
    writeRequired(writer, keyTag, name, keyTag === 10 ? key : parseKey(key), writeKey, inner);
    writeRequired(writer, valueTag, name, map[key], writeValue, inner);
    endRecord(writer, start);
  }
}

/** An object's keys are all strings. One that is no boolean or exact number stays a string, for its writer to judge. */
function parseKey(key: string): unknown {
  if (key === "true" || key === "false") return key === "true";
  return /^-?\d{1,15}$/.test(key) ? +key : key;
}
