import { Code, ConnectError } from "@connectrpc/connect";
import { SOCKET_PROTOCOL } from "../../../../protocol/src/index.ts";
import { ignore } from "../../errors.ts";
import { shown } from "../../url.ts";
import type { WireRequest, WireResponse } from "../wire.ts";

const NORMAL_CLOSURE = 1000;

/** About what a queued message costs besides its bytes. Without it, tiny messages could fill gigabytes. */
const OVERHEAD_BYTES = 200;

/** Queues a socket's messages, and returns the function that reads them. A failure comes after those before it. */
export function receive(socket: WebSocket, { url, signal }: WireRequest, queueMaxBytes: number): WireResponse["read"] {
  let arriving: Uint8Array[] = [];
  /** The oldest messages, reversed, because `shift` on a long array copies it. */
  let leaving: Uint8Array[] = [];
  let queuedBytes = 0;
  let opened = false;
  let ended = false;
  let failure: ConnectError | undefined;
  let wake = ignore;

  function end(error?: ConnectError): void {
    if (ended) return;
    ended = true;
    failure = error;
    signal.removeEventListener("abort", cancel);
    socket.close();
    wake();
  }
  const cancel = (): void => end();

  function lost(detail: string): ConnectError {
    return new ConnectError(
      opened
        ? `the connection was lost (${detail})`
        : `cannot open a WebSocket to ${shown(url)}; check that the server is up, allows this origin and speaks ${SOCKET_PROTOCOL}`,
      Code.Unavailable,
    );
  }

  signal.addEventListener("abort", cancel);
  socket.binaryType = "arraybuffer";
  socket.addEventListener("open", () => {
    opened = true;
  });
  socket.addEventListener("message", ({ data }) => {
    if (ended) return;
    if (typeof data === "string") {
      end(new ConnectError(`the WebSocket sent text; check that the server speaks ${SOCKET_PROTOCOL}`, Code.Internal));
    } else if (queuedBytes > queueMaxBytes) {
      const message = `unread messages are over queueMaxBytes (${queueMaxBytes}); read faster or raise it`;
      end(new ConnectError(message, Code.ResourceExhausted));
    } else {
      const chunk = new Uint8Array(data);
      arriving.push(chunk);
      queuedBytes += chunk.length + OVERHEAD_BYTES;
      wake();
    }
  });
  // Some runtimes fire no "close" after a failed handshake.
  socket.addEventListener("error", () => end(lost("WebSocket error")));
  socket.addEventListener("close", ({ code, reason }) => {
    end(code === NORMAL_CLOSURE ? undefined : lost(`WebSocket code ${code}${reason && `: ${reason}`}`));
  });

  return async () => {
    while (!leaving.length) {
      if (arriving.length) [leaving, arriving] = [arriving.reverse(), []];
      else if (failure) throw failure;
      else if (ended) return undefined;
      else await new Promise<void>((resolve) => (wake = resolve));
    }
    const chunk = leaving.pop() as Uint8Array;
    queuedBytes -= chunk.length + OVERHEAD_BYTES;
    return chunk;
  };
}
