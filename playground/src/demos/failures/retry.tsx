import { type LogEntry, logger, retry } from "protolane";
import { type ReactNode, useState } from "react";
import { useClientsWith } from "../../connection/use-clients.ts";
import { Outcome } from "../../ui/outcome.tsx";
import { Slider } from "../../ui/slider.tsx";
import { useCall } from "../../ui/use-call.ts";
import { type Span, Timeline } from "./timeline.tsx";

export function Retry(): ReactNode {
  const clientsWith = useClientsWith();
  const call = useCall();
  const [failures, setFailures] = useState(2);
  const [attempts, setAttempts] = useState<Span[]>([]);

  async function flake(signal: AbortSignal): Promise<void> {
    const id = `${Math.random()}`;
    const startedAt = performance.now();
    setAttempts([]);

    function drawAttempt({ code, durationMs }: LogEntry): void {
      if (signal.aborted) return;
      const endMs = performance.now() - startedAt;
      setAttempts((all) => [...all, { label: `Attempt ${all.length + 1}`, startMs: endMs - durationMs, endMs, code }]);
    }

    // #region call
    const interceptors = [
      retry({ maxAttempts: 4, initialBackoffMs: 250 }),
      // Inside retry, the logger sees each attempt.
      logger({ sink: drawAttempt }),
    ];
    const { faults } = clientsWith({ interceptors });

    await faults.flake({ id, failures }, { signal });
    // #endregion
  }

  return (
    <div className="card">
      <div className="body fields">
        <Slider
          label="The server fails"
          unit={failures === 1 ? "time" : "times"}
          range={[0, 4, 1]}
          value={failures}
          onChange={setFailures}
        />
      </div>
      <Timeline spans={attempts} axisMs={3000} empty="Each attempt is drawn here as it ends." />
      <div className="bar">
        <Outcome call={call} running="Trying" />
        <button type="button" className="primary" onClick={() => call.start(flake)}>
          Call
        </button>
      </div>
    </div>
  );
}
