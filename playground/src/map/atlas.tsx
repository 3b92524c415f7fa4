import type { ReactNode } from "react";
import { useWidth } from "../ui/use-width.ts";
import { BaseMap } from "./base-map.tsx";
import { At, MapScale } from "./marks.tsx";
import { formatPoint, sheet } from "./projection.ts";
import { type Gestures, useGestures } from "./use-gestures.ts";
import "./map.css";

/** A map of Europe. Its children are the marks to draw on it. */
export function Atlas({ children, ...gestures }: Gestures & { children: ReactNode }): ReactNode {
  const [ref, width] = useWidth();
  const [handlers, crosshair] = useGestures(gestures);
  return (
    <div
      ref={ref}
      className={gestures.onDrag ? "atlas draggable" : "atlas"}
      role="application"
      aria-label="Map of Europe. The arrow keys move a crosshair, and Enter picks its place."
      // biome-ignore lint/a11y/noNoninteractiveTabindex: the map takes keys
      tabIndex={0}
      {...handlers}
    >
      <BaseMap />
      <svg className="marks" aria-hidden="true">
        <MapScale value={width / sheet.width}>
          {width > 0 && children}
          <At point={crosshair}>
            <path className="crosshair" d="M-16 0h11m10 0h11M0-16v11m0 10v11" />
          </At>
        </MapScale>
      </svg>
      <p className="keys">
        Arrows move, Enter picks · <span aria-live="polite">{formatPoint(crosshair)}</span>
      </p>
      <small className="credit">Made with Natural Earth</small>
    </div>
  );
}
