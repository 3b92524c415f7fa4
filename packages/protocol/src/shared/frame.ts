/** The bit of a frame's first byte that marks its payload as compressed with the call's `grpc-encoding`. */
export const COMPRESSED_FLAG = 0x01;

/** The bit of a frame's first byte that marks its payload as a block of trailers. */
export const TRAILER_FLAG = 0x80;

/** One byte of flags, and the payload's length in four, big-endian. */
export const PREFIX_BYTES = 5;

/** The unit of a streamed body: one message, or the outcome that ends it. */
export interface Frame {
  flags: number;
  payload: Uint8Array;
  /** The payload is a buffer of its own, not a view into a chunk. */
  owned?: boolean;
}

/** Puts the prefix before a payload. The default flags are those of an uncompressed message. */
export function encodeFrame(payload: Uint8Array, flags = 0): Uint8Array<ArrayBuffer> {
  const size = payload.length;
  const frame = new Uint8Array(PREFIX_BYTES + size);
  frame.set([flags, size >>> 24, size >>> 16, size >>> 8, size]);
  frame.set(payload, PREFIX_BYTES);
  return frame;
}
