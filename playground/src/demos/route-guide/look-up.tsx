import { type ReactNode, useState } from "react";
import type { Feature, Point } from "../../../proto/route_guide.proto";
import { metresBetween, toPoint } from "../../../shared/geo.ts";
import { useClients } from "../../connection/use-clients.ts";
import { Atlas } from "../../map/atlas.tsx";
import { Pins, Spot, Trail } from "../../map/marks.tsx";
import { formatPoint } from "../../map/projection.ts";
import { Figures } from "../../ui/figures.tsx";
import { Outcome } from "../../ui/outcome.tsx";
import { useCall } from "../../ui/use-call.ts";

export function LookUp(): ReactNode {
  const { guide } = useClients();
  const call = useCall();
  const [asked, setAsked] = useState<Point>();
  const [feature, setFeature] = useState<Feature>();

  function lookUp(point: Point): void {
    setAsked(point);
    setFeature(undefined);
    call.start(async (signal) => {
      // #region call
      const feature = await guide.getFeature(point, { signal });

      setFeature(feature);
      // #endregion
    });
  }

  const place = feature?.name ? feature.location : undefined;
  return (
    <div className="card">
      <Atlas onPick={lookUp}>
        {asked && place && <Trail points={[asked, place]} dashed />}
        {asked && <Spot point={asked} />}
        {feature?.name && <Pins features={[feature]} />}
      </Atlas>
      <div className="bar">
        <Outcome call={call} />
        <button type="button" onClick={() => lookUp(toPoint([Math.random() * 22, 44 + Math.random() * 8]))}>
          Anywhere will do
        </button>
      </div>
      <Figures
        values={{
          "You asked at": asked && formatPoint(asked),
          "Nearest landmark": feature && (feature.name || "None nearby"),
          Distance: asked && place && `${Math.round(metresBetween(asked, place) / 1000)} km`,
        }}
      />
    </div>
  );
}
