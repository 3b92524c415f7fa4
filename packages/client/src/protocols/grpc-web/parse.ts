import { Code, ConnectError } from "@connectrpc/connect";
import {
  COMPRESSED_FLAG,
  type Cut,
  createFrameParser,
  type Frame,
  GRPC_STATUS,
  inflateFrame,
  parseContentType,
  parseTrailers,
  statusError,
} from "../../../../protocol/src/index.ts";
import type { Attempt, Payload, ResponseParser } from "../../call/protocol.ts";
import { mergeHeader } from "../../headers.ts";
import type { WireResponse } from "../../wires/wire.ts";
import { headerFault } from "./header-fault.ts";

/** Reads a body of message frames that ends in a frame of trailers, or an empty one whose headers hold the status. */
export function parse({ header, http }: WireResponse, { channel, url }: Attempt, codec = "proto"): ResponseParser {
  const type = parseContentType(header.get("content-type"));
  const reported = headerFault(header, http, type, url, codec);
  // Only a gRPC-Web body can hold trailers that overrule the headers. Any other is not worth waiting for.
  if (reported && http && (!type?.web || type.codec !== codec)) throw reported;

  const frames = createFrameParser(channel.readMaxBytes, http && (type ? type.text : channel.format === "text"));
  const trailer = new Headers();
  /** A compressed frame, and then its inflated form, until `next` takes that. */
  let held: Frame | undefined;

  function takeSpecial(frame: Frame): Payload | undefined {
    if (parser.phase === "trailers")
      throw new ConnectError("the server sent a frame after the trailers", Code.Internal);
    held = frame.flags & COMPRESSED_FLAG ? frame : undefined;
    if (held) return undefined;
    if (!frame.flags) return frame;
    parser.phase = "trailers";
    if (parseTrailers(frame.payload, trailer).has(GRPC_STATUS)) parser.reported = statusError(trailer);
    return parser.next();
  }

  const parser: ResponseParser = {
    reported,
    header,
    trailer,
    push(chunk) {
      if (chunk.length) parser.phase ??= "messages";
      frames.push(chunk);
    },
    next() {
      const frame = held ?? frames.next();
      // The rare cases stand apart, which lets the engine inline this into a stream's loop.
      return frame && (held || frame.flags || parser.phase === "trailers") ? takeSpecial(frame) : frame;
    },
    prepare: () =>
      held && inflateFrame(held, header.get("grpc-encoding"), channel.readMaxBytes).then((frame) => (held = frame)),
    end() {
      frames.end();
      if (parser.reported) throw parser.reported;
      if (trailer.has(GRPC_STATUS)) return;
      if (!header.has(GRPC_STATUS)) {
        const isCut = parser.phase || !http;
        const message = isCut
          ? "the body ended with no grpc-status trailer; check the server's and proxy's timeouts"
          : "the response has no body and no grpc-status; with CORS, expose grpc-status and grpc-message";
        throw new ConnectError(message, Code.Unknown, undefined, undefined, {
          cut: isCut ? "certain" : "likely",
        } satisfies Cut);
      }
      // Trailers-only: the one block of metadata is both.
      mergeHeader(trailer, header);
    },
  };
  return parser;
}
