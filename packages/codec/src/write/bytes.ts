import { expected, kindOf } from "../shared.ts";
import { type Inserts, type Writer, writeRaw, writeVarint } from "./writer.ts";

/** From this size on a value skips the writer's buffer, which saves a copy of it and, mostly, an allocation. */
const largeBytes = 1 << 15;

/** Like protobuf-es's `create`, it also takes an array of numbers. */
export function writeBytes(writer: Writer, value: unknown): void {
  const isBytes =
    value instanceof Uint8Array ||
    (Array.isArray(value) ? value.every((byte) => byte === (byte & 0xff)) : kindOf(value) === "Uint8Array");
  if (!isBytes) expected("a Uint8Array", value);
  const bytes = value as Uint8Array;
  writeVarint(writer, bytes.length);
  if (bytes.length < largeBytes) {
    writeRaw(writer, bytes);
  } else {
    writer.inserts ??= createInserts();
    writer.inserts.add(writer.pos, bytes);
  }
}

function createInserts(): Inserts {
  /** In the order of their places. Each follows its own length, so one in a record lies after the record's start. */
  const inserts: { at: number; bytes: Uint8Array }[] = [];

  function after(start: number): typeof inserts {
    let first = inserts.length;
    while (first > 0 && inserts[first - 1].at > start) first--;
    return inserts.slice(first);
  }
  const sizeAfter = (start: number): number => after(start).reduce((size, { bytes }) => size + bytes.length, 0);

  return {
    add: (at, bytes) => inserts.push({ at, bytes }),
    sizeAfter,
    move(start, distance) {
      for (const insert of after(start)) insert.at += distance;
    },
    join(rest) {
      const message = new Uint8Array(rest.length + sizeAfter(0));
      let taken = 0;
      let inserted = 0;
      for (const { at, bytes } of inserts) {
        message.set(rest.subarray(taken, at), taken + inserted);
        message.set(bytes, at + inserted);
        taken = at;
        inserted += bytes.length;
      }
      message.set(rest.subarray(taken), taken + inserted);
      return message;
    },
  };
}
