import { maxDepth, tooDeep } from "../shared.ts";
import { createReader, type Reader, type ReadFields, readEnd } from "./reader.ts";
import { skipGroup } from "./unknown.ts";

/** Makes a message type's `decode` function. Only a channel passes `owned`, and `map` passes an index in its place. */
export function decoder<T>(typeName: string, fields: ReadFields<T>): (bytes: Uint8Array, owned?: unknown) => T {
  return (bytes, owned) => {
    if (bytes?.BYTES_PER_ELEMENT !== 1) throw new TypeError(`cannot decode ${typeName}: expected a Uint8Array`);
    const reader = createReader(bytes, owned === true);
    try {
      return fields(reader);
    } catch (error) {
      throw new Error(`cannot decode ${typeName}: ${(error as Error).message}, near byte ${reader.pos}`);
    }
  };
}

function readUpTo<T>(reader: Reader, end: number, fields: ReadFields<T>, into?: T): T {
  if (++reader.depth > maxDepth) throw new Error(tooDeep);
  const outerEnd = reader.end;
  reader.end = end;
  const message = fields(reader, into);
  reader.end = outerEnd;
  reader.depth--;
  return message;
}

/** Reads a nested message. A field that occurs twice is merged, so `into` is the value so far. */
export function readMessage<T>(reader: Reader, fields: ReadFields<T>, into?: T): T {
  return readUpTo(reader, readEnd(reader), fields, into);
}

/** Reads a delimited message. Finding its end first lets one reader per message serve both encodings. */
export function readGroup<T>(reader: Reader, tag: number, fields: ReadFields<T>, into?: T): T {
  const start = reader.pos;
  const end = skipGroup(reader, tag);
  const next = reader.pos;
  reader.pos = start;
  const message = readUpTo(reader, end, fields, into);
  reader.pos = next;
  return message;
}
