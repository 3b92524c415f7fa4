import { geoMercator } from "d3-geo";
import type { Point } from "../../proto/route_guide.proto";
import { type Degrees, toDegrees, toPoint } from "../../shared/geo.ts";

/** A position on the drawing, from its top left corner. */
export type Pixel = [x: number, y: number];

/** The size at which the map is drawn, before it is scaled to fit the page. */
export const sheet = { width: 960, height: 640 };

/** Mercator, because it keeps a rectangle of degrees a rectangle on the screen. */
export const projection = geoMercator()
  .center([6.5, 47.7])
  .scale(1038)
  .translate([sheet.width / 2, sheet.height / 2])
  .clipExtent([
    [-30, -30],
    [sheet.width + 30, sheet.height + 30],
  ]);

export function toPixel(point: Point, scale: number): Pixel {
  const [x, y] = projection(toDegrees(point)) as Pixel;
  return [x * scale, y * scale];
}

export function fromPixel([x, y]: Pixel): Point {
  return toPoint(projection.invert?.([x, y]) as Degrees);
}

export function formatPoint(point: Point): string {
  const [east, north] = toDegrees(point);
  return `${Math.abs(north).toFixed(2)}° ${north < 0 ? "S" : "N"}, ${Math.abs(east).toFixed(2)}° ${east < 0 ? "W" : "E"}`;
}
