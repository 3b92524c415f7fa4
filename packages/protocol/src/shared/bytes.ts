/** Copies `parts` into one array. */
export function concatBytes(parts: readonly Uint8Array[]): Uint8Array<ArrayBuffer> {
  const joined = new Uint8Array(parts.reduce((size, part) => size + part.length, 0));
  let filled = 0;
  for (const part of parts) {
    joined.set(part, filled);
    filled += part.length;
  }
  return joined;
}

/** One character per byte, as `Headers` and `btoa` want it. `TextDecoder`'s "latin1" is really windows-1252. */
export function toByteString(bytes: Uint8Array): string {
  let text = "";
  // In slices, because engines limit the number of arguments.
  for (let at = 0; at < bytes.length; at += 8192) {
    text += String.fromCharCode.apply(null, bytes.subarray(at, at + 8192) as never);
  }
  return text;
}

/** The inverse of {@link toByteString}. */
export function fromByteString(text: string): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) bytes[at] = text.charCodeAt(at);
  return bytes;
}
