/** The length in bits of each byte's code (RFC 7541, appendix B). The code is canonical, so its lengths define it. */
const lengths = `
  13 23 28 28 28 28 28 28 28 24 30 28 28 30 28 28 28 28 28 28 28 28 30 28 28 28 28 28 28 28 28 28
   6 10 10 12 13  6  8 11 10 10  8 11  8  6  6  6  5  5  5  6  6  6  6  6  6  6  7  8 15  6 12 10
  13  6  7  7  7  7  7  7  7  7  7  7  7  7  7  7  7  7  7  7  7  7  7  7  8  7  8 13 19 13 14  6
  15  5  6  5  6  5  6  6  6  5  7  7  6  6  6  5  6  7  6  5  5  6  7  7  7  7  7 15 11 14 13 28
  20 22 20 20 22 22 22 23 22 23 23 23 23 23 24 23 24 24 22 23 24 23 23 23 23 21 22 23 22 23 23 24
  22 21 20 22 22 23 23 21 23 22 22 24 21 22 23 23 21 21 22 21 23 22 23 23 20 22 22 22 23 22 22 23
  26 26 20 19 22 23 22 25 26 26 26 27 27 26 24 25 19 21 26 27 27 26 27 24 21 21 26 26 28 27 27 27
  20 24 20 21 22 21 21 23 22 22 25 25 24 24 26 23 26 27 26 26 27 27 27 27 27 28 27 27 27 27 27 26`
  .trim()
  .split(/\s+/)
  .map(Number);

const longestCode = 30;

/** For each length, the bytes whose codes have it. Their codes count up, from where the shorter ones left off. */
const bytesByLength = Array.from({ length: longestCode + 1 }, (_, length) =>
  lengths.flatMap((each, byte) => (each === length ? [byte] : [])),
);

/** Decodes a Huffman-coded string to one character per byte, or gives `undefined` if it is not one. */
export function decodeHuffman(coded: Uint8Array): string | undefined {
  const text = Buffer.allocUnsafe(Math.ceil((coded.length * 8) / 5));
  let size = 0;
  let length = 0;
  /** How far the bits so far lie past the last code of their length. */
  let rank = 0;
  for (const byte of coded) {
    for (let shift = 7; shift >= 0; shift--) {
      if (length === longestCode) return undefined;
      const candidates = bytesByLength[++length];
      rank = rank * 2 + ((byte >> shift) & 1);
      if (rank >= candidates.length) {
        rank -= candidates.length;
      } else {
        text[size++] = candidates[rank];
        length = rank = 0;
      }
    }
  }
  // What is left over must be padding: up to seven bits, all set.
  const padding = (1 << length) - 1;
  return length < 8 && (coded[coded.length - 1] & padding) === padding ? text.toString("latin1", 0, size) : undefined;
}
