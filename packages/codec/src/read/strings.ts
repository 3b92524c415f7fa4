import { type Reader, readEnd } from "./reader.ts";

// Without `ignoreBOM`, a decoder drops a U+FEFF that starts a string.
const strictUtf8 = /*@__PURE__*/ new TextDecoder("utf-8", { fatal: true, ignoreBOM: true });
const lenientUtf8 = /*@__PURE__*/ new TextDecoder("utf-8", { ignoreBOM: true });

/** Up to this length, a loop reads ASCII in less time than one call into TextDecoder takes. */
const shortString = 48;

/** One reusable array per length, so that a short string is made in a single step. */
const codeUnits: number[][] = [];

function readText(reader: Reader, decoder: TextDecoder): string {
  const end = readEnd(reader);
  const { bytes, pos } = reader;
  const length = end - pos;
  reader.pos = end;
  if (length <= shortString) {
    codeUnits[length] ??= Array(length).fill(0);
    const units = codeUnits[length];
    let bits = 0;
    for (let i = 0; i < length; i++) bits |= units[i] = bytes[pos + i];
    if (bits < 0x80) return String.fromCharCode.apply(null, units);
  }
  try {
    return decoder.decode(bytes.subarray(pos, end));
  } catch {
    throw new Error("a string is not valid UTF-8");
  }
}

export function readString(reader: Reader): string {
  return readText(reader, strictUtf8);
}

/** For proto2 and `utf8_validation = NONE`: bytes that are not UTF-8 become U+FFFD. */
export function readUncheckedString(reader: Reader): string {
  return readText(reader, lenientUtf8);
}

export function readBytes(reader: Reader): Uint8Array {
  const end = readEnd(reader);
  const start = reader.pos;
  reader.pos = end;
  // A view saves a large download its second copy, and keeps little alive but the field itself.
  const fillsBuffer = reader.owned && end - start > reader.bytes.length * 0.99;
  const view = reader.bytes.subarray(start, end);
  // Any other would change with the network's chunk, and keep all of it alive. On a Node Buffer, `slice` is a view too.
  return fillsBuffer ? view : new Uint8Array(view);
}
