import { Code, ConnectError } from "@connectrpc/connect";
import {
  type Cut,
  concatBytes,
  createFrameParser,
  DEFAULT_READ_MAX_BYTES,
  PREFIX_BYTES,
  parseTrailers,
  SOCKET_PROTOCOL,
  TRAILER_FLAG,
} from "../../../../protocol/src/index.ts";
import { explain } from "../../errors.ts";
import { relativeUrlError, shown } from "../../url.ts";
import type { Duplex, WireResponse } from "../wire.ts";
import { receive } from "./receive.ts";
import { send } from "./send.ts";

/** The options of {@link webSocket}. */
export interface WebSocketOptions {
  /**
   * Carries server streams too, for a page that holds more of them than HTTP/1.1's six connections allow.
   * Default: `false`.
   */
  serverStreams?: boolean;
  /**
   * A WebSocket cannot slow its server down, so messages queue while the caller is busy. Past this many bytes the
   * call fails with `ResourceExhausted`. Default: 64 MiB.
   */
  queueMaxBytes?: number;
  /** The class to connect with, such as the `ws` package's on Node 20. Default: the global one. */
  WebSocket?: new (
    url: string,
    protocol: string,
  ) => unknown;
}

/**
 * Makes a channel's client-streaming and bidirectional calls live, each on a WebSocket of its own. The server must
 * speak the `grpc-websockets` protocol, as protolane's gateway and grpcwebproxy do.
 *
 * ```ts
 * const channel = createChannel({ baseUrl: "/", duplex: webSocket() });
 * ```
 */
export function webSocket(options: WebSocketOptions = {}): Duplex {
  return {
    serverStreams: options.serverStreams,
    async wire(request) {
      // React's strict mode cancels a call in the turn that made it, and browsers warn of a socket closed unopened.
      await undefined;
      request.signal.throwIfAborted();
      const socket = connect(request.url, options);
      const read = receive(socket, request, options.queueMaxBytes ?? DEFAULT_READ_MAX_BYTES);
      // If the request's iterable throws, the channel has failed the call already.
      socket.addEventListener("open", () => send(socket, request).catch(() => socket.close()));
      return readHeader(read, request.readMaxBytes);
    },
  };
}

/** The global is looked up now, as mocks replace it. */
function connect(url: string, { WebSocket = globalThis.WebSocket }: WebSocketOptions): WebSocket {
  if (!WebSocket) {
    throw new ConnectError(
      'this runtime has no WebSocket; pass one, as in webSocket({ WebSocket }) with the "ws" package',
      Code.Unimplemented,
    );
  }
  try {
    const absolute = new URL(url, globalThis.document?.baseURI ?? globalThis.location?.href);
    return new WebSocket(absolute.href.replace(/^http/, "ws"), SOCKET_PROTOCOL) as WebSocket;
  } catch (cause) {
    throw relativeUrlError(url, cause) ?? explain(cause, Code.Unavailable, `cannot open a WebSocket to ${shown(url)}`);
  }
}

/** Takes the frame with the headers off the front of the response. */
async function readHeader(read: WireResponse["read"], readMaxBytes: number): Promise<WireResponse> {
  const parser = createFrameParser(readMaxBytes);
  const chunks: Uint8Array[] = [];
  for (let chunk = await read(); chunk; chunk = await read()) {
    chunks.push(chunk);
    parser.push(chunk);
    const frame = parser.next();
    if (!frame) continue;
    if (frame.flags !== TRAILER_FLAG) throw noHeaders();
    const rest = [concatBytes(chunks).subarray(PREFIX_BYTES + frame.payload.length)];
    return { header: parseTrailers(frame.payload), read: async () => rest.pop() ?? read() };
  }
  throw noHeaders({ cut: "certain" });
}

function noHeaders(cause?: Cut): ConnectError {
  const message = `the WebSocket sent no headers; check that the server speaks ${SOCKET_PROTOCOL}`;
  return new ConnectError(message, Code.Internal, undefined, undefined, cause);
}
