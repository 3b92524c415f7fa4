import type { ConnectError } from "@connectrpc/connect";
import { startTimer } from "../../protocol/src/index.ts";

/** How long to wait between attempts. Each wait is then moved by up to 20% at random, so that clients spread out. */
export interface BackoffOptions {
  /** The first wait. Default: 100. */
  initialBackoffMs?: number;
  /** Each wait is this many times the one before. Default: 2. */
  backoffMultiplier?: number;
  /** The waits grow no further than this. Default: 10,000. */
  maxBackoffMs?: number;
}

/** The wait after a failure in milliseconds, or `undefined` if the server has asked for no further attempt. */
export type Backoff = (error: ConnectError) => number | undefined;

/** The waits for one run of failures, by gRPC's proposal A6. */
export function createBackoff(options: BackoffOptions): Backoff {
  const { initialBackoffMs = 100, backoffMultiplier = 2, maxBackoffMs = 10_000 } = options;
  let nextMs = initialBackoffMs;
  return (error) => {
    const pushback = error.metadata.get("grpc-retry-pushback-ms");
    if (pushback !== null) {
      nextMs = initialBackoffMs;
      return /^\d+$/.test(pushback) ? Number(pushback) : undefined;
    }
    const waitMs = Math.min(nextMs, maxBackoffMs);
    nextMs = waitMs * backoffMultiplier;
    return waitMs * (0.8 + 0.4 * Math.random());
  };
}

/** Waits, unless `signal` aborts first: then it rejects with the reason, and leaves no timer behind. */
export function sleep(ms: number, signal: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    if (signal.aborted) return reject(signal.reason);
    const stopTimer = startTimer(ms, () => {
      signal.removeEventListener("abort", onAbort);
      resolve();
    });
    function onAbort(): void {
      stopTimer();
      reject(signal.reason);
    }
    signal.addEventListener("abort", onAbort, { once: true });
  });
}
