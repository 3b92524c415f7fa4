// Packed lists of plain numbers. Each reader gives the list with the new items, which it sizes once instead of growing it.
import { readInt32 } from "./numbers.ts";
import { type Reader, readEnd, truncated } from "./reader.ts";

/** A list may come in any number of pieces, and copying it for each would take quadratic time. */
function append(list: number[], items: number[]): number[] {
  if (list.length === 0) return items;
  for (const item of items) list.push(item);
  return list;
}

/** Steps over a record of items of `size` bytes, and gives a view of it. */
function viewOf(reader: Reader, size: number): DataView {
  const end = readEnd(reader);
  const { bytes, pos } = reader;
  reader.pos = end;
  return (end - pos) % size ? truncated() : new DataView(bytes.buffer, bytes.byteOffset + pos, end - pos);
}

export function readPackedDouble(reader: Reader, list: number[]): number[] {
  const view = viewOf(reader, 8);
  const items = Array<number>(view.byteLength / 8);
  for (let i = 0; i < items.length; i++) items[i] = view.getFloat64(i * 8, true);
  return append(list, items);
}

export function readPackedFloat(reader: Reader, list: number[]): number[] {
  const view = viewOf(reader, 4);
  const items = Array<number>(view.byteLength / 4);
  for (let i = 0; i < items.length; i++) items[i] = view.getFloat32(i * 4, true);
  return append(list, items);
}

type VarintKind = "int32" | "uint32" | "sint32";

function readVarints(reader: Reader, list: number[], kind: VarintKind): number[] {
  const end = readEnd(reader);
  const { bytes } = reader;
  let { pos } = reader;
  let count = end - pos;
  // A varint ends at its one byte that has no high bit.
  for (let at = pos; at < end; at++) count -= bytes[at] >> 7;
  const items = Array<number>(count);
  for (let i = 0; i < count; i++) {
    // Unrolled, which saves a loop and a store of the position for each item.
    let byte = bytes[pos++];
    let bits = byte & 0x7f;
    if (byte > 0x7f) {
      byte = bytes[pos++];
      bits |= (byte & 0x7f) << 7;
      if (byte > 0x7f) {
        byte = bytes[pos++];
        bits |= (byte & 0x7f) << 14;
        if (byte > 0x7f) {
          byte = bytes[pos++];
          bits |= (byte & 0x7f) << 21;
          if (byte > 0x7f) {
            byte = bytes[pos++];
            bits |= byte << 28;
            if (byte > 0x7f) {
              reader.pos = pos - 5;
              readInt32(reader);
              pos = reader.pos;
            }
          }
        }
      }
    }
    items[i] = kind === "uint32" ? bits >>> 0 : kind === "sint32" ? (bits >>> 1) ^ -(bits & 1) : bits;
  }
  reader.pos = end;
  return pos < end ? truncated() : append(list, items);
}

export function readPackedInt32(reader: Reader, list: number[]): number[] {
  return readVarints(reader, list, "int32");
}

export function readPackedUint32(reader: Reader, list: number[]): number[] {
  return readVarints(reader, list, "uint32");
}

export function readPackedSint32(reader: Reader, list: number[]): number[] {
  return readVarints(reader, list, "sint32");
}
