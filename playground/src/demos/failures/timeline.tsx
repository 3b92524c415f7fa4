import { scaleLinear } from "d3-scale";
import type { Code } from "protolane";
import type { ReactNode } from "react";
import { CodePill } from "../../ui/outcome.tsx";
import "./failures.css";

export interface Span {
  label: string;
  startMs: number;
  endMs: number;
  /** How it ended. A span without one is only a plan. */
  code?: Code | 0;
}

interface TimelineProps {
  spans: Span[];
  /** The least time that the axis covers. */
  axisMs: number;
  deadlineMs?: number;
  empty?: string;
}

/** Calls as bars on one axis of time. */
export function Timeline({ spans, axisMs, deadlineMs, empty }: TimelineProps): ReactNode {
  const percent = scaleLinear([0, Math.max(axisMs, ...spans.map(({ endMs }) => endMs))], [0, 100]);
  return (
    <div className="timeline">
      <div className="axis" aria-hidden="true">
        {percent.ticks(5).map((ms) => (
          <span key={ms} style={{ left: `${percent(ms)}%` }}>{`${ms / 1000} s`}</span>
        ))}
        {deadlineMs && <b style={{ left: `${percent(deadlineMs)}%` }}>Deadline</b>}
      </div>
      {spans.length === 0 && <p className="muted">{empty}</p>}
      <ol aria-label="Timeline">
        {spans.map(({ label, startMs, endMs, code }) => (
          <li key={label}>
            <span className="label">
              {label} {code !== undefined && <CodePill code={code} />}
            </span>
            <div
              className={code === undefined ? "planned" : code === 0 ? "ok" : "failed"}
              style={{ marginLeft: `${percent(startMs)}%`, width: `${percent(endMs - startMs)}%` }}
            />
          </li>
        ))}
      </ol>
    </div>
  );
}
