import { type ReactNode, useState } from "react";
import { useClients } from "../../connection/use-clients.ts";
import { Outcome } from "../../ui/outcome.tsx";
import { Slider } from "../../ui/slider.tsx";
import { useCall } from "../../ui/use-call.ts";
import { type Span, Timeline } from "./timeline.tsx";

export function Deadline(): ReactNode {
  const { faults } = useClients();
  const call = useCall();
  const [durationMs, setDurationMs] = useState(2000);
  const [timeoutMs, setTimeoutMs] = useState(800);

  async function work(signal: AbortSignal): Promise<void> {
    // #region call
    // Rejects with Code.DeadlineExceeded when the time is up.
    await faults.work({ durationMs }, { timeoutMs, signal });
    // #endregion
  }

  const spans: Span[] = [{ label: "The server’s work", startMs: 0, endMs: durationMs }];
  if (call.durationMs) {
    spans.push({ label: "Your last call", startMs: 0, endMs: call.durationMs, code: call.error?.code ?? 0 });
  }
  return (
    <div className="card">
      <div className="body fields">
        <Slider label="The server needs" unit="ms" range={[0, 3000, 100]} value={durationMs} onChange={setDurationMs} />
        <Slider label="The page allows" unit="ms" range={[100, 3000, 100]} value={timeoutMs} onChange={setTimeoutMs} />
      </div>
      <Timeline spans={spans} axisMs={3000} deadlineMs={timeoutMs} />
      <div className="bar">
        <Outcome call={call} running="Waiting" />
        <button type="button" className="primary" onClick={() => call.start(work)}>
          Call
        </button>
      </div>
    </div>
  );
}
