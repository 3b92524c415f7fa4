/** Turns protoc's column, which counts bytes and runs a tab to the next multiple of 8, into an index in the line. */
export function indexOfColumn(line: string, column: number): number {
  if (!/[^ -~]/.test(line)) return column;
  let index = 0;
  let at = 0;
  for (const character of line) {
    if (at >= column) break;
    at += character === "\t" ? 8 - (at % 8) : Buffer.byteLength(character);
    index += character.length;
  }
  return index;
}
