import type { Attempt, ResponseParser, WireResponse } from "../../client/src/index.ts";
import {
  COMPRESSED_FLAG,
  createFrameParser,
  type Frame,
  GRPC_STATUS,
  inflateFrame,
  statusError,
} from "../../protocol/src/index.ts";
import type { NativeResponse } from "./send.ts";

/** Reads a body of message frames. The status comes beside it, in HTTP's trailers. */
export function parse(response: WireResponse, { channel: { readMaxBytes } }: Attempt): ResponseParser {
  const { header, trailer } = response as NativeResponse;
  const frames = createFrameParser(readMaxBytes, false, 0);
  /** A compressed frame, and then its inflated form, until `next` takes that. */
  let held: Frame | undefined;
  return {
    header,
    trailer,
    reported: header.has(GRPC_STATUS) ? statusError(header) : undefined,
    push: frames.push,
    next() {
      const frame = held ?? frames.next();
      held = frame && frame.flags & COMPRESSED_FLAG ? frame : undefined;
      return held ? undefined : frame;
    },
    prepare: () =>
      held && inflateFrame(held, header.get("grpc-encoding"), readMaxBytes).then((frame) => (held = frame)),
    end() {
      const error = statusError(trailer);
      if (error) throw error;
      frames.end();
    },
  };
}
