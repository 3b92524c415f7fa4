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
export const SOCKET_METADATA_MAX_BYTES = 65_536;

/**
 * Returns a function for a server to call with the messages of one socket, whole or in pieces, and with `undefined` for one
 * that is not binary. It calls `start` with the request's metadata, and throws a `ConnectError` if the client breaks the
 * protocol.
 */
export function createSocketRequestReader(
  start: (metadata: Headers) => SocketRequestSink,
): (piece: Uint8Array | undefined, isLast?: boolean) => void {
  let sink: SocketRequestSink | undefined;
  let metadata: Uint8Array | undefined;
  /** The bytes so far of the message that is coming, and its first. */
  let size = 0;
  let mark: number | undefined;
  let ended = false;
  const violation = (what: string): ConnectError =>
    new ConnectError(`The client ${what}, which the ${SOCKET_PROTOCOL} protocol does not allow.`, Code.Internal);

  function readMetadata(piece: Uint8Array, isLast: boolean): void {
    if (size > SOCKET_METADATA_MAX_BYTES) {
      throw new ConnectError("The metadata is over 64 KiB. Send large data in a message.", Code.ResourceExhausted);
    }
    metadata ??= new Uint8Array(isLast ? size : SOCKET_METADATA_MAX_BYTES);
    metadata.set(piece, size - piece.length);
    if (!isLast) return;
    sink = start(parseTrailers(metadata.subarray(0, size)));
    metadata = undefined;
  }

  function readBody(to: SocketRequestSink, piece: Uint8Array, isLast: boolean): void {
    const isFirst = size === piece.length;
    if (isFirst) mark = piece[0];
    if (mark === DATA_MARK) {
      to.write(isFirst ? piece.subarray(1) : piece);
    } else if (mark === END_MARK && size === 1) {
      ended = isLast;
      if (ended) to.end();
    } else if (size > 0 || isLast) {
      throw violation("sent a message with no valid mark");
    }
  }

  return (piece, isLast = true) => {
    if (!piece) throw violation("sent a text message");
    if (ended) throw violation("sent a message after the end of its request");
    size += piece.length;
    if (sink) readBody(sink, piece, isLast);
    else readMetadata(piece, isLast);
    if (isLast) size = 0;
  };
}
