import { type ReactNode, useEffect, useEffectEvent, useState } from "react";
import type { Feature, Point } from "../../../proto/route_guide.proto";
import { toPoint } from "../../../shared/geo.ts";
import { useClients } from "../../connection/use-clients.ts";
import { Atlas } from "../../map/atlas.tsx";
import { Area, Pins, Spot } from "../../map/marks.tsx";
import { Outcome } from "../../ui/outcome.tsx";
import { useCall } from "../../ui/use-call.ts";
import "./route-guide.css";

const heartland = { lo: toPoint([-3.6, 42.6]), hi: toPoint([18.2, 51.9]) };
const everywhere = { lo: toPoint([-11.5, 34.8]), hi: toPoint([32, 58]) };

export function Search(): ReactNode {
  const { guide } = useClients();
  const call = useCall();
  const [area, setArea] = useState<{ lo: Point; hi?: Point }>(heartland);
  const [found, setFound] = useState<Feature[]>([]);

  function search(lo: Point, hi: Point): void {
    setArea({ lo, hi });
    setFound([]);
    call.start(async (signal) => {
      // #region call
      const features = guide.listFeatures({ lo, hi }, { signal });

      for await (const feature of features) {
        setFound((found) => [...found, feature]);
      }
      // #endregion
    });
  }

  const arrive = useEffectEvent(() => search(heartland.lo, heartland.hi));
  useEffect(() => arrive(), []);

  return (
    <div className="card">
      <Atlas
        onDrag={(lo, hi) => setArea({ lo, hi })}
        onDrop={search}
        onPick={(corner) => (area.hi ? setArea({ lo: corner }) : search(area.lo, corner))}
      >
        {area.hi ? <Area lo={area.lo} hi={area.hi} /> : <Spot point={area.lo} />}
        <Pins features={found} />
      </Atlas>
      <div className="bar">
        <Outcome call={call} running="Streaming" />
        <span className="muted">{area.hi ? `${found.length} found` : "Now pick the opposite corner"}</span>
        <button type="button" onClick={() => search(everywhere.lo, everywhere.hi)}>
          Search everywhere
        </button>
        <button type="button" disabled={call.phase !== "running"} onClick={call.cancel}>
          Cancel
        </button>
      </div>
      <div className="body">
        <ul className="chips" aria-label="Landmarks">
          {found.map(({ name }) => (
            <li key={name}>{name}</li>
          ))}
        </ul>
        {found.length === 0 && (
          <p className="muted">
            {call.phase === "done" && !call.error ? "No landmark lies in this area. Try a larger one." : "Nothing yet."}
          </p>
        )}
      </div>
    </div>
  );
}
