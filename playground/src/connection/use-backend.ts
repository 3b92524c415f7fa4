import { useEffect, useState } from "react";
import type { Settings } from "./settings.ts";

type Backend = Settings["backend"];

let stopMocks: (() => void) | undefined;
/** Switches take turns, however quickly they are asked for. */
let switching: Promise<unknown> = Promise.resolve();

async function switchTo(backend: Backend): Promise<void> {
  if (backend === "msw") {
    stopMocks ??= await (await import("./mocks.ts")).startMocks();
  } else {
    stopMocks?.();
    stopMocks = undefined;
  }
}

/** Starts or stops msw, and says when calls will reach the chosen backend. */
export function useBackend(backend: Backend): "starting" | "ready" | Error {
  const [done, setDone] = useState<{ backend: Backend; state: "ready" | Error }>();
  useEffect(() => {
    switching = switching
      .then(() => switchTo(backend))
      .then(
        () => setDone({ backend, state: "ready" }),
        (error: Error) => setDone({ backend, state: error }),
      );
  }, [backend]);
  return done?.backend === backend ? done.state : "starting";
}
