// A number that a closed enum lacks is no value of its field. It is kept among the unknown fields, to be written back.
import type { Message } from "@bufbuild/protobuf";
import { readInt32 } from "./numbers.ts";
import { type Reader, readEnd, readTag } from "./reader.ts";
import { readUnknown, skip } from "./unknown.ts";

/** The tag of a map entry's value, where that is an enum. */
const valueTag = 16;

/** Whether the enum has the number that comes next. If not, the number is read as an unknown field with this tag. */
export function isKnownEnum(reader: Reader, tag: number, message: Message, numbers: number[]): boolean {
  const start = reader.pos;
  const known = numbers.includes(readInt32(reader));
  reader.pos = start;
  if (!known) readUnknown(reader, tag, message);
  return known;
}

/** The same for the value of the map entry that comes next, all of which is then the unknown field. */
export function isKnownEnumEntry(reader: Reader, tag: number, message: Message, numbers: number[]): boolean {
  const entry = { ...reader };
  entry.end = readEnd(entry);
  let known = true;
  for (let inner = readTag(entry); inner; inner = readTag(entry)) {
    if (inner === valueTag) known = numbers.includes(readInt32(entry));
    else skip(entry, inner);
  }
  if (!known) readUnknown(reader, tag, message);
  return known;
}
