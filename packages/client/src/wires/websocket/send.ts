import { formatTrailers, socketDataMessages, socketEndMessage } from "../../../../protocol/src/index.ts";
import type { WireRequest } from "../wire.ts";

const HIGH_WATER_BYTES = 2 ** 20;

/** A WebSocket has no event for its buffer draining. */
const POLL_MS = 5;

const OPEN = 1;

/** Writes a request to an open socket. It asks for the next message only when the socket has room. */
export async function send(socket: WebSocket, { header, body }: WireRequest): Promise<void> {
  const isOpen = (): boolean => socket.readyState === OPEN;
  socket.send(formatTrailers(header()));
  for await (const frame of body) {
    for (const message of socketDataMessages(frame)) {
      if (!isOpen()) return;
      socket.send(message);
      while (isOpen() && socket.bufferedAmount > HIGH_WATER_BYTES) {
        await new Promise((resolve) => setTimeout(resolve, POLL_MS));
      }
    }
  }
  if (isOpen()) socket.send(socketEndMessage());
}
