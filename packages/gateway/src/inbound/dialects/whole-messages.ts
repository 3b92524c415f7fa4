import { COMPRESSED_FLAG, createFrameParser, PREFIX_BYTES } from "../../../../protocol/src/index.ts";
import type { Responder } from "../../../../server/src/index.ts";
import type { ResponseWriter } from "./dialect.ts";

interface MessageWriter extends Omit<Responder, "message"> {
  message(payload: Uint8Array, isCompressed: boolean): void;
}

/** Assembles each message for a writer that needs it whole. One that `keeps` its message holds that until the end. */
export function byMessage(keeps: boolean, writer: MessageWriter): ResponseWriter {
  const frames = createFrameParser(Infinity);
  let heldBytes = 0;
  return {
    heldBytes: () => heldBytes,
    headers: (metadata) => writer.headers(metadata),
    end: (trailers) => writer.end(trailers),
    write(bytes) {
      heldBytes += bytes.length;
      frames.push(bytes);
      for (let frame = frames.next(); frame; frame = frames.next()) {
        if (!keeps) heldBytes -= PREFIX_BYTES + frame.payload.length;
        writer.message(frame.payload, Boolean(frame.flags & COMPRESSED_FLAG));
      }
    },
  };
}
