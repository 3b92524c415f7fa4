import { ConnectError } from "protolane";
import { useCallback, useEffect, useRef, useState } from "react";

export interface Call {
  phase: "idle" | "running" | "done";
  error?: ConnectError;
  durationMs?: number;
  /** Cancels the call under way, if any, and makes this one. */
  start(task: (signal: AbortSignal) => Promise<unknown>): void;
  cancel(): void;
}

/** Follows one call at a time, and cancels it when the component leaves the page. */
export function useCall(): Call {
  const [state, setState] = useState<Omit<Call, "start" | "cancel">>({ phase: "idle" });
  const latest = useRef<AbortController>(undefined);
  const cancel = useCallback(() => latest.current?.abort(), []);

  const start = useCallback<Call["start"]>((task) => {
    latest.current?.abort();
    const controller = new AbortController();
    latest.current = controller;
    setState({ phase: "running" });
    const startedAt = performance.now();
    function end(error?: ConnectError): void {
      if (latest.current === controller) setState({ phase: "done", error, durationMs: performance.now() - startedAt });
    }
    task(controller.signal).then(
      () => end(),
      (reason) => end(ConnectError.from(reason)),
    );
  }, []);

  useEffect(() => cancel, [cancel]);
  return { ...state, start, cancel };
}
