import { Code } from "@connectrpc/connect";
import { type BackoffOptions, createBackoff, sleep } from "../backoff.ts";
import type { Interceptor, MethodInfo } from "../call/interceptor-types.ts";
import { repeat } from "./repeat.ts";

/** Which calls {@link retry} repeats, and how often. */
export interface RetryOptions extends BackoffOptions {
  /** The most attempts at one call, the first included. Default: 3. */
  maxAttempts?: number;
  /** The codes that are worth another attempt. Default: `Unavailable` alone. */
  codes?: readonly Code[];
  /** Whether a method is safe to repeat. Default: those that have an `idempotency_level` in the schema. */
  methods?: (method: MethodInfo) => boolean;
}

/**
 * Repeats a failed call after gRPC's proposal A6: with backoff or the server's `grpc-retry-pushback-ms`, within the
 * call's one deadline, and never once a response message has been delivered.
 *
 * ```ts
 * createChannel({ baseUrl: "/", interceptors: [retry({ maxAttempts: 5 })] });
 * ```
 */
export function retry(options: RetryOptions = {}): Interceptor {
  const { maxAttempts = 3, codes = [Code.Unavailable], methods = (method) => method.idempotency > 0 } = options;
  return (next) => (request) => {
    if (!methods(request.method)) return next(request);
    const backoff = createBackoff(options);
    let attempts = 0;
    // A6's `grpc-previous-rpc-attempts` is not sent, because the usual CORS policies do not allow it.
    return repeat(next, request, {
      async prepareNext(error, canRepeat) {
        const waitMs = canRepeat && ++attempts < maxAttempts && codes.includes(error.code) ? backoff(error) : undefined;
        if (waitMs === undefined) return false;
        await sleep(waitMs, request.signal);
        return true;
      },
    });
  };
}
