export const [rounds = 20_000, seed = 1] = process.argv.slice(2).map(Number);

let state = seed || 1;
/** A whole number below `limit`, by xorshift. */
export function below(limit) {
  state ^= state << 13;
  state ^= state >>> 17;
  state ^= state << 5;
  return (state >>> 0) % limit;
}
export const pick = (...choices) => choices[below(choices.length)];

export function mutate(original) {
  const bytes = [...original];
  for (let edits = 1 + below(3); edits > 0; edits--) {
    const at = below(bytes.length + 1);
    pick(
      () => bytes.splice(at, 1, below(256)),
      () => bytes.splice(at, 1, bytes[at] ^ (1 << below(8))),
      () => bytes.splice(at, 0, ...Array(1 + below(10)).fill(pick(0, 10, 13, 37, 61, 127, 128, 255))),
      () => bytes.splice(at, 0, ...bytes.slice(below(bytes.length + 1)).slice(0, 20)),
      () => bytes.splice(at, pick(1, 2, 5, Infinity)),
    )();
  }
  return Uint8Array.from(bytes);
}

export function cut(bytes) {
  const chunks = [];
  for (let at = 0; at < bytes.length; at += chunks.at(-1).length) chunks.push(bytes.subarray(at, at + below(40)));
  return chunks;
}
