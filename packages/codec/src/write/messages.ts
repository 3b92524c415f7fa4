import { expected, isRecord, maxDepth, tooDeep } from "../shared.ts";
import { beginRecord, endRecord, type WriteFields, type Writer, writeVarint } from "./writer.ts";

/** The last call's writer. Allocating a buffer takes longer than encoding a small message. */
let spare: Writer | undefined;
const maxSpareBytes = 1 << 20;

/** Makes a message type's `encode` function. */
export function encoder(typeName: string, fields: WriteFields): (init?: unknown) => Uint8Array<ArrayBuffer> {
  return (init = {}) => {
    // Taken, not shared: a getter on the message may encode another one.
    const writer = spare ?? { bytes: new Uint8Array(0), pos: 0, depth: 0, path: [typeName], inserts: undefined };
    spare = undefined;
    writer.pos = 0;
    writer.path[0] = typeName;
    try {
      writeFields(writer, init, fields);
    } catch (error) {
      const field = writer.path.slice(0, writer.depth + 1).join(".");
      throw new Error(`cannot encode ${field}: ${(error as Error).message}`);
    }
    const { bytes, pos, inserts } = writer;
    writer.inserts = undefined;
    if (bytes.length <= maxSpareBytes) spare = writer;
    return inserts ? inserts.join(bytes.subarray(0, pos)) : bytes.slice(0, pos);
  };
}

function writeFields(writer: Writer, message: unknown, fields: WriteFields): void {
  if (!isRecord(message)) {
    writeInstance(writer, message, fields);
    return;
  }
  if (writer.depth === maxDepth) throw new Error(tooDeep);
  writer.depth++;
  fields(writer, message);
  writer.depth--;
}

/** Something with a kind of its own is a message if it has a field of one, as a `DOMRect` may and a `Date` does not. */
function writeInstance(writer: Writer, instance: unknown, fields: WriteFields): void {
  let hasField = false;
  function get(plain: Record<string, unknown>, name: string): unknown {
    if (name in plain) return plain[name];
    hasField ||= name in (instance as object);
    return (instance as typeof plain)[name];
  }
  if (instance && typeof instance === "object" && !(Symbol.iterator in instance)) {
    writeFields(writer, new Proxy({}, { get }), fields);
  }
  if (!hasField) expected("a plain object", instance);
}

export function writeMessage(writer: Writer, message: unknown, fields: WriteFields): void {
  const start = beginRecord(writer);
  writeFields(writer, message, fields);
  endRecord(writer, start);
}

export function writeGroup(writer: Writer, message: unknown, fields: WriteFields, startTag: number): void {
  writeFields(writer, message, fields);
  writeVarint(writer, startTag + 1);
}
