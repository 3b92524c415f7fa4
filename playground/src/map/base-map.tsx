import { geoGraticule, geoPath } from "d3-geo";
import { memo, type ReactNode, Suspense, use } from "react";
import type { Degrees } from "../../shared/geo.ts";
import { outlines } from "./outlines.ts";
import { type Pixel, projection, sheet } from "./projection.ts";

const graticule = geoPath(projection)(geoGraticule().step([10, 5])()) ?? "";

const waters: Record<string, Degrees> = {
  "Atlantic Ocean": [-14.5, 46.4],
  "North Sea": [3.2, 56],
  "Mediterranean Sea": [5.4, 38.1],
  "Ionian Sea": [18.5, 36.9],
};

/** The part of the map that never changes. It is a drawing of its own, so that markers never make it paint again. */
export const BaseMap = memo(function BaseMap(): ReactNode {
  return (
    <svg className="base-map" viewBox={`0 0 ${sheet.width} ${sheet.height}`} aria-hidden="true">
      <Suspense fallback={<Message>Drawing the coast…</Message>}>
        <Land />
      </Suspense>
      <path className="graticule" d={graticule} />
      {[40, 45, 50, 55].map((north) => (
        <text key={north} className="degree" x={8} y={(projection([0, north]) as Pixel)[1] - 5}>
          {north}° N
        </text>
      ))}
    </svg>
  );
});

function Land(): ReactNode {
  const paths = use(outlines);
  if (!paths) return <Message>The coast did not load. The calls still work.</Message>;
  return (
    <>
      <path className="shallows" d={paths.land} strokeWidth={22} />
      <path className="shallows" d={paths.land} strokeWidth={9} />
      <path className="land" d={paths.land} />
      <path className="rivers" d={paths.rivers} />
      <path className="lakes" d={paths.lakes} />
      <path className="borders" d={paths.borders} />
      {Object.entries(waters).map(([name, place]) => (
        <text key={name} className="water-name" transform={`translate(${projection(place)})`}>
          {name}
        </text>
      ))}
    </>
  );
}

function Message({ children }: { children: string }): ReactNode {
  return (
    <text className="map-message" x="50%" y="12%">
      {children}
    </text>
  );
}
