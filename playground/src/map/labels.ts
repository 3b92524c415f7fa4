import type { Pixel } from "./projection.ts";

/** Where a name stands, from its dot. */
interface Label {
  x: number;
  y: number;
  textAnchor: "start" | "middle" | "end";
}

type Box = [left: number, top: number, right: number, bottom: number];

const letterWidth = 6.4;
const choices: Label[] = [
  { x: 9, y: 4, textAnchor: "start" },
  { x: -9, y: 4, textAnchor: "end" },
  { x: 0, y: -10, textAnchor: "middle" },
  { x: 0, y: 18, textAnchor: "middle" },
];

/** Gives each name the first side of its dot where it covers nothing, or no label if there is none. */
export function placeLabels(pins: { name: string; at: Pixel }[], mapWidth: number): (Label | undefined)[] {
  const taken = pins.map(({ at: [x, y] }): Box => [x - 5, y - 5, x + 5, y + 5]);
  const isFree = (box: Box): boolean =>
    box[0] > 0 && box[1] > 0 && box[2] < mapWidth && !taken.some((other) => overlap(box, other));

  return pins.map(({ name, at }) => {
    const label = choices.find((choice) => isFree(boxOf(name, at, choice)));
    if (label) taken.push(boxOf(name, at, label));
    return label;
  });
}

function boxOf(name: string, at: Pixel, { x, y, textAnchor }: Label): Box {
  const width = name.length * letterWidth;
  const left = at[0] + x - width * { start: 0, middle: 0.5, end: 1 }[textAnchor];
  return [left, at[1] + y - 11, left + width, at[1] + y + 3];
}

function overlap(a: Box, b: Box): boolean {
  return a[0] < b[2] && b[0] < a[2] && a[1] < b[3] && b[1] < a[3];
}
