import { useState } from "preact/hooks";

/** Gives `live` or, while paused, the value that it had then. */
export function usePause<T>(live: T, copy: (value: T) => T): { value: T; isPaused: boolean; pause(on: boolean): void } {
  const [held, setHeld] = useState<{ value: T }>();
  return {
    value: held ? held.value : live,
    isPaused: held !== undefined,
    pause: (on) => setHeld(on ? { value: copy(live) } : undefined),
  };
}
