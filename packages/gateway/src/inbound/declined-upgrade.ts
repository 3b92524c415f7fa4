import { createServer, type IncomingMessage, type RequestListener, type Server } from "node:http";
import type { Duplex } from "node:stream";
import type { Fields } from "../../../protocol/src/index.ts";
import { messageHead } from "./replies.ts";

/**
 * Serves a request as if it had offered no upgrade, which a server may always do (RFC 9110, 7.8). curl and Java offer h2c
 * on ordinary calls. Node has by now stopped reading HTTP from the socket, so a server of our own reads it again.
 */
export function declineUpgrade(
  request: IncomingMessage,
  socket: Duplex,
  head: Buffer,
  fallback: RequestListener,
): void {
  const { method, url, httpVersion, rawHeaders } = request;
  // The socket closes afterwards, since a further request on it would escape the first server's timeouts.
  const fields: Fields = [["connection", "close"]];
  for (let at = 0; at < rawHeaders.length; at += 2) {
    if (rawHeaders[at].toLowerCase() !== "upgrade") fields.push([rawHeaders[at], rawHeaders[at + 1]]);
  }
  const again = messageHead(`${method} ${url} HTTP/${httpVersion}`, fields);
  // The request must meet all that the server has put before the gateway, such as a check of who is signed in.
  const { server } = socket as { server?: Server };
  const listener: RequestListener = server?.listenerCount("request")
    ? (...args) => server.emit("request", ...args)
    : fallback;
  socket.unshift(Buffer.concat([again, head]));
  createServer({ maxHeaderSize: again.length + 1024 }, listener).emit("connection", socket);
}
