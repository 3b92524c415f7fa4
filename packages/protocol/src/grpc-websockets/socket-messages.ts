import { Code, ConnectError } from "@connectrpc/connect";
import { formatTrailers, parseTrailers } from "../grpc-web/trailers.ts";
import { encodeFrame, TRAILER_FLAG } from "../shared/frame.ts";

// The protocol of Improbable's grpcwebproxy, one socket per call. The client sends its metadata, then the request
// body in marked pieces, then an end mark. The server sends a gRPC-Web body whose first frame holds the headers.

/** The WebSocket sub-protocol. */
export const SOCKET_PROTOCOL = "grpc-websockets";

const DATA_MARK = 0;
const END_MARK = 1;

/** With its mark, a piece stays under the 32 KiB that grpcwebproxy accepts by default. */
const PIECE_BYTES = 32_000;

/** The client's messages for some bytes of the request body. */
export function* socketDataMessages(bytes: Uint8Array): Generator<Uint8Array<ArrayBuffer>> {
  for (let at = 0; at < bytes.length; at += PIECE_BYTES) {
    const piece = bytes.subarray(at, at + PIECE_BYTES);
    const message = new Uint8Array(1 + piece.length);
    message[0] = DATA_MARK;
    message.set(piece, 1);
    yield message;
  }
}

/** The client's message that ends the request body. */
export function socketEndMessage(): Uint8Array<ArrayBuffer> {
  return Uint8Array.of(END_MARK);
}

/** The frame for a block of trailers, or on a socket for the response's headers too. */
export function encodeFieldsFrame(fields: Iterable<readonly [name: string, value: string]>): Uint8Array<ArrayBuffer> {
  return encodeFrame(formatTrailers(fields), TRAILER_FLAG);
}

/** What a server does with the parts of a request. */
export interface SocketRequestSink {
  write(bytes: Uint8Array): void;
  end(): void;
}

/** Node's limit on the headers of an HTTP request is 16 KiB, and gRPC's is 8 KiB. */
const METADATA_MAX_BYTES = 2 ** 16;

/**
 * Returns a function for a server to call with each message of one socket, or with `undefined` for one that is not
 * binary. It calls `start` with the request's metadata, and throws a `ConnectError` if the client breaks the protocol.
 */
export function createSocketRequestReader(
  start: (metadata: Headers) => SocketRequestSink,
): (message: Uint8Array | undefined) => void {
  let sink: SocketRequestSink | undefined;
  let ended = false;
  const violation = (what: string): ConnectError =>
    new ConnectError(`The client ${what}, which the ${SOCKET_PROTOCOL} protocol does not allow.`, Code.Internal);

  return (message) => {
    if (!message) throw violation("sent a text message");
    if (ended) throw violation("sent a message after the end of its request");
    if (!sink) {
      if (message.length > METADATA_MAX_BYTES) {
        throw new ConnectError("The metadata is over 64 KiB. Send large data in a message.", Code.ResourceExhausted);
      }
      sink = start(parseTrailers(message));
    } else if (message[0] === DATA_MARK) {
      sink.write(message.subarray(1));
    } else if (message[0] === END_MARK && message.length === 1) {
      ended = true;
      sink.end();
    } else {
      throw violation("sent a message with no valid mark");
    }
  };
}
