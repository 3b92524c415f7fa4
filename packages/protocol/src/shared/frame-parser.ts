import { Code, ConnectError } from "@connectrpc/connect";
import { createBase64Decoder } from "./base64.ts";
import { concatBytes } from "./bytes.ts";
import type { Cut } from "./cut.ts";
import { COMPRESSED_FLAG, type Frame, PREFIX_BYTES, TRAILER_FLAG } from "./frame.ts";
import { checkFrameSize } from "./limits.ts";

/** Finds the frames in a body that arrives in chunks. How the body is cut makes no difference to the result. */
export interface FrameParser {
  /** Adds the next chunk. The parser keeps it without copying, so it must not change afterwards. */
  push(chunk: Uint8Array): void;
  /**
   * Takes the next frame, or returns `undefined` until its last byte has come. The payload is a view into the chunk if
   * it lies within one. Throws a `ConnectError` on reaching damage, or a prefix that announces too much.
   */
  next(): Frame | undefined;
  /** Call this when the body has ended and `next` gives no more. Throws if the body ended inside a frame. */
  end(): void;
}

/** Creates a parser for one body, which is base64 if `text` is set. `endFlag` marks the frame with the outcome. */
export function createFrameParser(readMaxBytes: number, text = false, endFlag = TRAILER_FLAG): FrameParser {
  const chunks: Uint8Array[] = [];
  /** The first unread byte of the first chunk. */
  let offset = 0;
  let buffered = 0;
  let flags = 0;
  /** The length of the payload that is awaited, or -1 while a prefix is. */
  let size = -1;
  /** Bad base64, held back until the frames before it have been taken. */
  let damage: unknown;

  function append(chunk: Uint8Array): void {
    if (chunk.length) chunks.push(chunk);
    buffered += chunk.length;
  }

  function take(count: number): Uint8Array {
    const start = offset;
    buffered -= count;
    offset += count;
    const parts: Uint8Array[] = [];
    let spent = 0;
    while (offset > 0) {
      const chunk = chunks[spent];
      parts.push(chunk.subarray(spent ? 0 : start, offset));
      if (offset < chunk.length) break;
      offset -= chunk.length;
      spent++;
    }
    chunks.splice(0, spent);
    return parts.length === 1 ? parts[0] : concatBytes(parts);
  }

  function readPrefix(): void {
    let bytes = chunks[0];
    let at = offset;
    // Reading in place saves a view per frame.
    if (at + PREFIX_BYTES < bytes.length) {
      offset += PREFIX_BYTES;
      buffered -= PREFIX_BYTES;
    } else {
      bytes = take(PREFIX_BYTES);
      at = 0;
    }
    flags = bytes[at];
    size = ((bytes[at + 1] << 24) | (bytes[at + 2] << 16) | (bytes[at + 3] << 8) | bytes[at + 4]) >>> 0;
    if (flags & ~(COMPRESSED_FLAG | endFlag)) {
      throw new ConnectError(`invalid frame flags ${flags}; check that no proxy rewrites the body`, Code.Internal);
    }
    checkFrameSize(flags, size, readMaxBytes);
  }

  const accept = text ? createBase64Decoder(append) : append;

  return {
    push(chunk) {
      try {
        if (!damage) accept(chunk);
      } catch (error) {
        damage = error;
      }
    },
    next() {
      if (size < 0 && buffered >= PREFIX_BYTES) readPrefix();
      if (size < 0 || buffered < size) {
        if (damage) throw damage;
        return undefined;
      }
      const chunk = chunks[0];
      const count = size;
      const end = offset + count;
      size = -1;
      if (!chunk || end >= chunk.length) return { flags, payload: take(count), owned: end > chunk?.length };
      // Most frames end inside their chunk. Without `take`, the engine inlines this into a stream's loop.
      const payload = chunk.subarray(offset, end);
      offset = end;
      buffered -= count;
      return { flags, payload, owned: false };
    },
    end() {
      if (buffered || size >= 0) {
        const message = "the body ended inside a frame; check the server's and proxy's timeouts";
        throw new ConnectError(message, Code.Internal, undefined, undefined, { cut: "certain" } satisfies Cut);
      }
    },
  };
}
