import { Code } from "protolane";
import type { ReactNode } from "react";
import { formatDuration } from "./format.ts";
import type { Call } from "./use-call.ts";

interface OutcomeProps {
  call: Pick<Call, "phase" | "error" | "durationMs">;
  /** What to say while the call runs. */
  running?: string;
  tone?: "live" | "waiting";
}

/** Where a call stands: its status code, how long it took, and any error's own words. */
export function Outcome({ call, running = "Calling", tone = "live" }: OutcomeProps): ReactNode {
  const { phase, error, durationMs } = call;
  return (
    <p className="outcome" role="status">
      {phase === "idle" && <span className="pill">No call yet</span>}
      {phase === "running" && <span className={`pill ${tone}`}>{running}</span>}
      {phase === "done" && <CodePill code={error?.code ?? 0} />}
      {durationMs !== undefined && <span className="mono muted"> {formatDuration(durationMs)}</span>}
      {error && error.code !== Code.Canceled && <span className="reason"> {error.rawMessage}</span>}
    </p>
  );
}

export function CodePill({ code }: { code: Code | 0 }): ReactNode {
  if (code === 0) return <span className="pill ok">OK</span>;
  return <span className={code === Code.Canceled ? "pill" : "pill failed"}>{Code[code]}</span>;
}
