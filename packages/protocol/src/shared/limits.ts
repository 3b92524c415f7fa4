import { Code, ConnectError } from "@connectrpc/connect";
import { COMPRESSED_FLAG } from "./frame.ts";

/** The default limit on one message: 64 MiB. */
export const DEFAULT_READ_MAX_BYTES = 67_108_864;

/** Far above what HTTP servers allow for headers. It is apart from `readMaxBytes`, so a low one hides no status. */
const TRAILER_MAX_BYTES = 2 ** 20;

/** Throws `ResourceExhausted` if a frame with these flags may not hold `size` bytes. */
export function checkFrameSize(flags: number, size: number, readMaxBytes: number): void {
  const trailers = flags > COMPRESSED_FLAG;
  if (size > (trailers ? TRAILER_MAX_BYTES : readMaxBytes)) {
    throw new ConnectError(
      trailers
        ? "the trailers are over 1 MiB; send less"
        : `a message of ${size} bytes or more is over readMaxBytes (${readMaxBytes}); raise it or send less`,
      Code.ResourceExhausted,
    );
  }
}
