import { createContext, type ReactNode, use } from "react";
import type { Feature, Point } from "../../proto/route_guide.proto";
import { toDegrees } from "../../shared/geo.ts";
import { placeLabels } from "./labels.ts";
import { sheet, toPixel } from "./projection.ts";

/** The map's size on the screen, over its size on the sheet. Marks move with it, and do not shrink. */
export const MapScale = createContext(1);

export function At({ point, children }: { point: Point; children: ReactNode }): ReactNode {
  return <g transform={`translate(${toPixel(point, use(MapScale))})`}>{children}</g>;
}

/** A place that the visitor chose. */
export function Spot({ point, radius = 6 }: { point: Point; radius?: number }): ReactNode {
  return (
    <At point={point}>
      <circle className="spot" r={radius} />
    </At>
  );
}

export function Area({ lo, hi }: { lo: Point; hi: Point }): ReactNode {
  const scale = use(MapScale);
  const [[x1, y1], [x2, y2]] = [toPixel(lo, scale), toPixel(hi, scale)];
  return <path className="area" d={`M${x1} ${y1}H${x2}V${y2}H${x1}Z`} />;
}

export function Trail({ points, dashed }: { points: Point[]; dashed?: boolean }): ReactNode {
  const scale = use(MapScale);
  const pixels = points.map((point) => toPixel(point, scale));
  return <polyline className={dashed ? "trail dashed" : "trail"} points={pixels.join(" ")} />;
}

/** Dots, with as many of their names as there is room for. The earlier ones choose first. */
export function Pins({ features }: { features: Pick<Feature, "name" | "location">[] }): ReactNode {
  const scale = use(MapScale);
  const pins = features.flatMap(({ name, location }) =>
    location ? [{ name, at: toPixel(location, scale), key: `${name} ${toDegrees(location)}` }] : [],
  );
  const labels = placeLabels(pins, sheet.width * scale);
  return pins.map(({ name, at, key }, index) => (
    <g key={key} className="pin" transform={`translate(${at})`}>
      <circle className="ripple" r={5} />
      <circle r={4.5} />
      {labels[index] && <text {...labels[index]}>{name}</text>}
    </g>
  ));
}
