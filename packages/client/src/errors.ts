import { type Code, ConnectError } from "@connectrpc/connect";

/** An error that says what failed, quotes what was thrown and keeps it as `cause`. A `ConnectError` passes as it is. */
export function explain(cause: unknown, code: Code, what: string, advice = ""): ConnectError {
  if (cause instanceof ConnectError) return cause;
  const error = cause as { message?: string; cause?: Error } | undefined;
  // Node's fetch says only "fetch failed", and has the reason one level down.
  const reason = error?.cause?.message ? `${error.message}: ${error.cause.message}` : (error?.message ?? String(cause));
  return new ConnectError(`${what} (${reason})${advice}`, code, undefined, undefined, cause);
}

/** For a promise whose failure no longer matters, because the call has ended. */
export function ignore(): void {}
