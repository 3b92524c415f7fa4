import type { ReactNode } from "react";
import { formatDuration } from "../../ui/format.ts";
import { CodePill } from "../../ui/outcome.tsx";
import type { LogLine } from "./use-session.ts";

export function CallLog({ lines }: { lines: LogLine[] }): ReactNode {
  return (
    <div className="card body call-log">
      <h2 className="caption">What the logger saw, newest first</h2>
      {lines.length === 0 && <p className="muted">Calls are listed here as they end. No token ever reaches the log.</p>}
      <ol aria-label="Calls">
        {lines.map(({ id, method, code, durationMs }) => (
          <li key={id}>
            <span className="mono">{method.split("/").at(-1)}</span> <CodePill code={code} />{" "}
            <span className="mono muted">{formatDuration(durationMs)}</span>
          </li>
        ))}
      </ol>
    </div>
  );
}
