import { Code, ConnectError } from "@connectrpc/connect";
import { startTimer } from "../../../protocol/src/index.ts";
import { explain, makeCloneable } from "../errors.ts";

/** The span of a call, or of one attempt at it. Whatever ends it also releases its timers and listeners. */
export interface Lifetime {
  /** Aborted on failure. Success leaves it alone, which saves a unary call an event and an exception. */
  readonly controller: AbortController;
  /** The first failure. */
  error?: ConnectError;
  /** Runs `release` when the lifetime ends, or at once if it has. Gives the function that takes that back. */
  onEnd(release: () => void): () => void;
  /**
   * Settles as `promise` does, unless the lifetime fails or `idleMs` pass first. So a call ends on time even if a custom
   * `fetch` or an interceptor ignores the signal.
   */
  race<T>(promise: T | Promise<T>, idleMs?: number): Promise<T>;
  end(): void;
  /** Ends the lifetime with an error, and returns the first one that it was given. */
  fail(reason: unknown): ConnectError;
}

/** Creates a lifetime that fails when `signal` aborts or `timeoutMs` pass. Zero means no timeout. */
export function createLifetime(signal?: AbortSignal, timeoutMs = 0): Lifetime {
  const releases = new Set<() => void>();
  let ended = false;

  const lifetime: Lifetime = {
    controller: new AbortController(),
    error: undefined,
    onEnd(release) {
      if (ended) release();
      else releases.add(release);
      return () => releases.delete(release);
    },
    // Not `Promise.race`, which would keep every chunk of a stream alive until the call ends.
    race: (promise, idleMs = 0) =>
      new Promise((resolve, reject) => {
        let stopTimer: (() => void) | undefined;
        function release(): void {
          releases.delete(release);
          stopTimer?.();
          if (lifetime.error) reject(lifetime.error);
        }
        lifetime.onEnd(release);
        Promise.resolve(promise).then(
          (value) => {
            release();
            resolve(value);
          },
          (reason) => {
            release();
            reject(reason);
          },
        );
        if (idleMs > 0) {
          // Bytes that have already arrived are read within two ticks, which saves them a timer.
          Promise.resolve()
            .then()
            .then(() => {
              if (!releases.has(release)) return;
              stopTimer = startTimer(idleMs, () =>
                reject(new ConnectError(`the server sent nothing for ${idleMs} ms (idleTimeoutMs)`, Code.Unavailable)),
              );
            });
        }
      }),
    end() {
      ended = true;
      for (const release of releases) {
        releases.delete(release);
        release();
      }
    },
    fail(reason) {
      lifetime.error ??= makeCloneable(ConnectError.from(reason));
      lifetime.controller.abort(lifetime.error);
      lifetime.end();
      return lifetime.error;
    },
  };

  if (signal) {
    const cancel = (): unknown => lifetime.fail(explain(signal.reason, Code.Canceled, "the call was aborted"));
    if (signal.aborted) cancel();
    signal.addEventListener("abort", cancel);
    lifetime.onEnd(() => signal.removeEventListener("abort", cancel));
  }
  if (timeoutMs > 0) {
    const expire = (): unknown =>
      lifetime.fail(new ConnectError(`the deadline of ${timeoutMs} ms passed`, Code.DeadlineExceeded));
    lifetime.onEnd(startTimer(timeoutMs, expire));
  }
  return lifetime;
}
