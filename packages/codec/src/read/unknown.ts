import type { Message } from "@bufbuild/protobuf";
import { maxDepth, tooDeep } from "../shared.ts";
import { type Reader, readEnd, readSize, readTag, truncated } from "./reader.ts";

/** Steps over the value that follows a tag. */
export function skip(reader: Reader, tag: number): void {
  const wireType = tag & 7;
  if (wireType === 0) readSize(reader);
  else if (wireType === 1) reader.pos += 8;
  else if (wireType === 2) reader.pos = readEnd(reader);
  else if (wireType === 3) skipGroup(reader, tag);
  else if (wireType === 5) reader.pos += 4;
  else throw new Error(`field ${tag >>> 3} has the unexpected wire type ${wireType}`);
}

/** Steps over a group and its end tag, and gives the position where its fields end. */
export function skipGroup(reader: Reader, startTag: number): number {
  if (++reader.depth > maxDepth) throw new Error(tooDeep);
  for (;;) {
    const end = reader.pos;
    const tag = readTag(reader) || truncated();
    if (tag === startTag + 1) {
      reader.depth--;
      return end;
    }
    skip(reader, tag);
  }
}

/** Keeps a field that the schema lacks in `$unknown`, so that it survives a round trip. */
export function readUnknown(reader: Reader, tag: number, message: Message): void {
  const start = reader.pos;
  skip(reader, tag);
  if (reader.skipsUnknown) return;
  message.$unknown ??= [];
  message.$unknown.push({
    no: tag >>> 3,
    wireType: tag & 7,
    data: new Uint8Array(reader.bytes.subarray(start, reader.pos)),
  });
}
