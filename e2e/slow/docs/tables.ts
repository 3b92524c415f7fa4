import type { Page } from "./pages.ts";

const MAX_CELL_LENGTH = 80;

/** What a reader sees of a cell: no link's address, and no marks of code or emphasis. */
const shown = (cell: string): string => cell.replace(/\]\([^)]*\)|[[`*]/g, "").trim();

/** A table is for short facts. A cell that has grown into a paragraph belongs in prose. */
export function findLongCells({ path, prose }: Page): string[] {
  return prose.split("\n").flatMap((line, index) => {
    if (!/^ *\|/.test(line) || /^[ |:-]+$/.test(line)) return [];
    return line
      .split(/(?<!\\)\|/)
      .map(shown)
      .filter(({ length }) => length > MAX_CELL_LENGTH)
      .map(
        ({ length }) =>
          `${path}:${index + 1}: a cell has ${length} characters. Move all over ${MAX_CELL_LENGTH} into prose.`,
      );
  });
}
