import type { Position } from "../compile-error.ts";

/** A name in generated text, and the name in the .proto file that it stands for. */
export interface Anchor {
  generated: Span;
  original: Span;
}

export interface Span extends Position {
  length: number;
}

/** Tags a name with its origin, in a way that survives being pasted into templates. No other text holds a NUL. */
export function anchor(name: string, original: Span | undefined): string {
  return original ? `\0${original.line},${original.column},${original.length},${name.length}\0${name}` : name;
}

/** Takes the tags out of a finished text, and says where they were. */
export function extractAnchors(tagged: string): { text: string; anchors: Anchor[] } {
  const anchors: Anchor[] = [];
  const lines = tagged.split("\n").map((row, generatedLine) =>
    row.split("\0").reduce((text, part, index) => {
      if (index % 2 === 0) return text + part;
      const [line, column, length, generatedLength] = part.split(",").map(Number);
      const generated = { line: generatedLine, column: text.length, length: generatedLength };
      anchors.push({ generated, original: { line, column, length } });
      return text;
    }),
  );
  return { text: lines.join("\n"), anchors };
}
