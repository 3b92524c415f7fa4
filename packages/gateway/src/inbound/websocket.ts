import type { IncomingMessage } from "node:http";
import { Code, ConnectError } from "@connectrpc/connect";
import { type WebSocket, WebSocketServer } from "ws";
import {
  CONTENT_TYPE_BINARY,
  createSocketRequestReader,
  encodeFieldsFrame,
  type Fields,
  SOCKET_PROTOCOL,
} from "../../../protocol/src/index.ts";
import type { AcceptedCall } from "../forwarding/active-calls.ts";
import type { InboundCall } from "../forwarding/inbound-call.ts";
import { socketMetadata } from "./metadata.ts";

const firstMessageMs = 10_000;
const highWaterBytes = 64 * 1024;
/** Within the minute after which nginx and most load balancers close a quiet socket. */
const keepAliveMs = 25_000;
/** A paused socket does not see its peer leave, but a write to it fails. */
const pausedProbeMs = 250;

/** Other clients put a whole frame in one message, so a message may be as large as a frame. */
export function createSocketServer(readMaxBytes: number): WebSocketServer {
  const maxPayload = Math.min(readMaxBytes + 128 * 1024, 2 ** 31 - 1);
  return new WebSocketServer({ noServer: true, maxPayload, handleProtocols: () => SOCKET_PROTOCOL });
}

/** Gives the sockets of ended calls a second to take their status, since an HTTP server cannot close them. */
export async function closeSockets({ clients }: WebSocketServer): Promise<void> {
  const timer = setTimeout(() => {
    for (const socket of clients) socket.terminate();
  }, 1000);
  await Promise.all([...clients].map((socket) => new Promise((resolve) => socket.once("close", resolve))));
  clearTimeout(timer);
}

export function offersProtocol({ headers }: IncomingMessage): boolean {
  return headers["sec-websocket-protocol"]?.split(",").some((name) => name.trim() === SOCKET_PROTOCOL) ?? false;
}

/** Serves the one call of a socket. */
export function serveSocket(
  socket: WebSocket,
  upgrade: IncomingMessage,
  accept: (inbound: InboundCall) => AcceptedCall,
): void {
  let probe: NodeJS.Timeout | undefined;
  let headersSent = false;

  const ping = (): void => {
    if (socket.bufferedAmount === 0) socket.ping();
  };
  function pause(): void {
    socket.pause();
    probe ??= setInterval(ping, pausedProbeMs);
  }
  function resume(): void {
    clearInterval(probe);
    probe = undefined;
    socket.resume();
  }
  function headers(metadata: Fields): void {
    headersSent = true;
    // A script never sees cookies on a fetch, so it must not here.
    const fields = metadata.filter(([name]) => name !== "set-cookie");
    socket.send(encodeFieldsFrame([["content-type", CONTENT_TYPE_BINARY], ...fields]));
  }

  const { call, open } = accept({
    headers,
    write(frames) {
      const hasRoom = socket.bufferedAmount + frames.length < highWaterBytes;
      socket.send(frames, hasRoom ? undefined : () => call.resume());
      return hasRoom;
    },
    end(trailers) {
      const trailersOnly = !headersSent;
      if (trailersOnly) headers(trailers);
      // ws drops a socket 30 s after `close`, so that waits until a slow reader has been sent everything.
      socket.send(encodeFieldsFrame(trailersOnly ? [] : trailers), () => socket.close(1000));
      resume();
    },
    cut: () => socket.terminate(),
    resume,
  });

  const keepAlive = setInterval(ping, keepAliveMs);
  const firstMessage = setTimeout(() => {
    call.fail(
      new ConnectError(`The client sent no metadata within ${firstMessageMs / 1000} s.`, Code.DeadlineExceeded),
    );
  }, firstMessageMs);

  const read = createSocketRequestReader((sent) => {
    clearTimeout(firstMessage);
    open(socketMetadata(upgrade, sent));
    return { write: (bytes) => call.write(bytes) || pause(), end: () => call.end() };
  });
  socket.on("message", (message: Buffer, isBinary) => {
    try {
      read(isBinary ? message : undefined);
    } catch (error) {
      call.fail(error);
    }
  });
  socket.on("error", () => call.cancel());
  socket.on("close", () => {
    for (const timer of [probe, keepAlive, firstMessage]) clearTimeout(timer);
    call.cancel();
  });
}
