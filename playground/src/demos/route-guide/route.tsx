import { type ReactNode, useRef, useState } from "react";
import type { Point, RouteSummary } from "../../../proto/route_guide.proto";
import { metresBetween } from "../../../shared/geo.ts";
import { Queue } from "../../../shared/queue.ts";
import { useClients } from "../../connection/use-clients.ts";
import { Atlas } from "../../map/atlas.tsx";
import { Spot, Trail } from "../../map/marks.tsx";
import { Figures } from "../../ui/figures.tsx";
import { formatCount } from "../../ui/format.ts";
import { Outcome } from "../../ui/outcome.tsx";
import { useCall } from "../../ui/use-call.ts";

const strideMetres = 60_000;

export function Route(): ReactNode {
  const { guide } = useClients();
  const call = useCall();
  const outbox = useRef<Queue<Point>>(undefined);
  const [drawn, setDrawn] = useState<Point[]>([]);
  const [summary, setSummary] = useState<RouteSummary>();

  async function record(signal: AbortSignal): Promise<void> {
    setDrawn([]);
    setSummary(undefined);
    try {
      // #region call
      // Any async iterable will do. The map pushes points
      // into this one, and the Finish button ends it.
      const points = new Queue<Point>();
      outbox.current = points;

      setSummary(await guide.recordRoute(points, { signal }));
      // #endregion
    } finally {
      // An aborted call has been replaced already.
      if (!signal.aborted) finish();
    }
  }

  function add(point: Point): void {
    if (!outbox.current) call.start(record);
    outbox.current?.push(point);
    setDrawn((drawn) => [...drawn, point]);
  }

  function follow(from: Point, to: Point): void {
    if (!outbox.current) add(from);
    else if (metresBetween(drawn.at(-1) ?? from, to) > strideMetres) add(to);
  }

  function finish(): void {
    outbox.current?.end();
    outbox.current = undefined;
  }

  return (
    <div className="card">
      <Atlas onPick={add} onDrag={follow}>
        <Trail points={drawn} dashed={!summary} />
        {drawn.map((point, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: a route only grows, and may pass a place twice
          <Spot key={index} point={point} radius={index === 0 || index === drawn.length - 1 ? 6 : 3} />
        ))}
      </Atlas>
      <div className="bar">
        <Outcome call={call} running="Recording" />
        <span className="muted">{drawn.length} drawn</span>
        <button type="button" className="primary" disabled={call.phase !== "running"} onClick={finish}>
          Finish
        </button>
      </div>
      <Figures
        values={{
          Points: summary?.pointCount,
          Distance: summary && `${formatCount(Math.round(summary.distance / 1000))} km`,
          "Landmarks passed": summary?.featureCount,
          Time: summary && `${summary.elapsedTime} s`,
        }}
      />
    </div>
  );
}
