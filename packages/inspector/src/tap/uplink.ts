import { INSPECTOR_PROTOCOL } from "../calls/notices.ts";
import { createOutbox } from "../calls/outbox.ts";
import type { Sink } from "./call-log.ts";

const RETRY_MS = 2000;

/** The browser logs each failure in the app's console, so a server that is not there is not asked for ever. */
const MAX_FAILURES = 3;

/** Sends updates to the dev server, on a socket that the first one opens. It takes none of HTTP's six connections. */
export function createUplink(url: string): Sink {
  // Taken now, before a mocking library replaces it.
  const { WebSocket } = globalThis;
  let socket: WebSocket | undefined;
  let failures = 0;
  let retryAt = 0;
  const outbox = createOutbox(() => socket);

  function connect(): void {
    failures++;
    socket = new WebSocket(url, INSPECTOR_PROTOCOL);
    socket.addEventListener("open", () => {
      failures = 0;
      outbox.flush();
    });
    socket.addEventListener("close", () => {
      socket = undefined;
      retryAt = performance.now() + RETRY_MS;
    });
  }

  globalThis.addEventListener?.("pagehide", outbox.flush);
  return (update) => {
    try {
      if (!socket && failures < MAX_FAILURES && performance.now() >= retryAt) connect();
    } catch {
      // The page may not open this socket, as when it is on HTTPS and the dev server is not.
    }
    if (socket || failures < MAX_FAILURES) outbox.add(update);
  };
}
