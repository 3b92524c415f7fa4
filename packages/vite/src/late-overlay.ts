import type { ErrorPayload, ViteDevServer } from "vite";

/** How long after a failed load its page may still be connecting. */
const CONNECT_MS = 3000;

/**
 * Vite sends a failed load to the sockets that are open, and in a reload that may be only the old page's. This gives the
 * function that keeps such an error, or with nothing forgets it, for the pages that connect just afterwards.
 */
export function createLateOverlay({ ws }: ViteDevServer): (error?: Error) => void {
  let recent: { err: ErrorPayload["err"]; until: number } | undefined;
  ws.on("connection", () => {
    if (recent && Date.now() < recent.until) ws.send({ type: "error", err: recent.err });
  });
  return (error) => {
    recent = error && { err: describe(error), until: Date.now() + CONNECT_MS };
  };
}

function describe({ message, stack = "", id, frame, loc }: Error & Partial<ErrorPayload["err"]>): ErrorPayload["err"] {
  return { message, stack, id, frame, loc };
}
