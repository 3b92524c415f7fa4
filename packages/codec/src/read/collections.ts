import { setEntry } from "../shared.ts";
import { createReader, type Reader, type ReadFields, type ReadValue, readEnd, readTag, truncated } from "./reader.ts";
import { skip } from "./unknown.ts";

/** Whether a packed list has more items. Its loop is in generated code, where the engine can inline each item's reader. */
export function isBefore(reader: Reader, end: number): boolean {
  return reader.pos > end ? truncated() : reader.pos < end;
}

/** The zero value of any type is what zero bytes decode to: 0, "", false, or a message of length 0. */
function zero<T>(read: ReadValue<T>, inner: ReadFields<T>): T {
  return read(createReader(new Uint8Array(8)), inner);
}

export function readMapEntry<T>(
  reader: Reader,
  map: Record<string, T>,
  keyTag: number,
  readKey: (reader: Reader) => unknown,
  valueTag: number,
  readValue: ReadValue<T>,
  inner: ReadFields<T>,
): void {
  const outerEnd = reader.end;
  reader.end = readEnd(reader);
  let key: unknown;
  let value: T | undefined;
  for (let tag = readTag(reader); tag; tag = readTag(reader)) {
    if (tag === keyTag) key = readKey(reader);
    else if (tag === valueTag) value = readValue(reader, inner, value);
    else skip(reader, tag);
  }
  reader.end = outerEnd;
  key ??= zero(readKey as ReadValue<T>, inner);
  if (value === undefined) value = zero(readValue, inner);
  setEntry(map, key as string, value);
}
