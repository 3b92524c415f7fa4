import { type Code, ConnectError } from "@connectrpc/connect";
import { mergeHeader } from "./headers.ts";

/** An error that says what failed, quotes what was thrown and keeps it as `cause`. A `ConnectError` passes as it is. */
export function explain(cause: unknown, code: Code, what: string, advice = ""): ConnectError {
  if (cause instanceof ConnectError) return cause;
  const error = cause as { message?: string; cause?: Error } | undefined;
  // Node's fetch says only "fetch failed", and has the reason one level down.
  const reason = error?.cause?.message ? `${error.message}: ${error.cause.message}` : (error?.message ?? String(cause));
  return new ConnectError(`${what} (${reason})${advice}`, code, undefined, undefined, cause);
}

/** Adds a response's headers to an error's metadata. */
export function withHeader(error: ConnectError, header: Headers): ConnectError {
  mergeHeader(error.metadata, header);
  // Keeps a Connect server that rethrows the error from sending them to its own caller.
  error.isWireError = true;
  return error;
}

/** Lets `postMessage` take an error whose `cause`, such as a `Response`, it cannot clone. It leaves an accessor out. */
export function makeCloneable(error: ConnectError): ConnectError {
  let { cause } = error;
  try {
    if (cause) structuredClone(cause);
  } catch {
    Reflect.defineProperty(error, "cause", { get: () => cause, set: (other) => (cause = other) });
  }
  return error;
}

/** For a promise whose failure no longer matters, because the call has ended. */
export function ignore(): void {}
