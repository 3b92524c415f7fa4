import type { IncomingMessage } from "node:http";
import type { Http2ServerRequest } from "node:http2";

/** How long a request that has had its answer may stand still. */
const lingerMs = 5000;

/** Lets a caller that is still sending read the answer that it has been given, and then lets go of it. */
export function linger(request: IncomingMessage | Http2ServerRequest): void {
  if (request.complete) return;
  if (request.httpVersionMajor === 2) {
    const { stream } = request as Http2ServerRequest;
    stream.once("finish", () => stream.setTimeout(lingerMs, () => stream.close()));
    return;
  }
  // Node calls this on a connection that is not kept alive. Closing with bytes unread would send a reset, which can wipe
  // the answer out (RFC 9112, 9.6).
  const { socket } = request;
  socket.destroySoon = () => void socket.setTimeout(lingerMs, () => socket.destroy()).end();
}
