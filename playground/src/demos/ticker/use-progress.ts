import { useEffect, useState } from "react";
import type { Progress } from "../../../proto/ticker.proto";
import { sleep } from "../../../shared/sleep.ts";
import { useClients } from "../../connection/use-clients.ts";

/** Asks the server how far it has got with a watch, again and again while `active`. */
export function useProgress(id: string, active: boolean): Progress | undefined {
  const { ticker } = useClients();
  const [progress, setProgress] = useState<Progress>();

  useEffect(() => {
    if (!active) return;
    const controller = new AbortController();
    const { signal } = controller;
    async function poll(): Promise<never> {
      while (true) {
        // It fails while the watch is between connections.
        setProgress(await ticker.getProgress({ id }, { signal }).catch(() => undefined));
        await sleep(300, signal);
      }
    }
    poll().catch(() => setProgress(undefined));
    return () => controller.abort();
  }, [ticker, id, active]);

  return active ? progress : undefined;
}
