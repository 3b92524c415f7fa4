import { Code, ConnectError } from "@connectrpc/connect";
import { concatBytes } from "./bytes.ts";
import { COMPRESSED_FLAG, type Frame } from "./frame.ts";
import { checkFrameSize } from "./limits.ts";

/** Browsers inflate each input chunk whole, and it can grow a thousandfold, so the input goes in small slices. */
const SLICE_BYTES = 8192;

/** Decompresses a frame by the call's `grpc-encoding`, and stops as soon as the result passes its limit. */
export async function inflateFrame(
  { flags, payload }: Frame,
  encoding: string | null | undefined,
  readMaxBytes: number,
): Promise<Frame> {
  if (encoding !== "gzip" && encoding !== "deflate") {
    throw new ConnectError(
      `a frame is compressed, but grpc-encoding is ${encoding ?? "missing or not exposed by CORS"}; use gzip or deflate`,
      Code.Internal,
    );
  }
  const parts: Uint8Array[] = [];
  let taken = 0;
  let size = 0;
  try {
    await new ReadableStream({
      pull(controller) {
        controller.enqueue(payload.subarray(taken, taken + SLICE_BYTES));
        taken += SLICE_BYTES;
        if (taken >= payload.length) controller.close();
      },
    })
      .pipeThrough(new DecompressionStream(encoding))
      .pipeTo(
        new WritableStream({
          write(part) {
            size += part.length;
            checkFrameSize(flags, size, readMaxBytes);
            parts.push(part);
          },
        }),
      );
  } catch (cause) {
    // Not every runtime hands back the very error that `write` threw.
    checkFrameSize(flags, size, readMaxBytes);
    throw new ConnectError(`cannot inflate a ${encoding} frame: ${cause}`, Code.Internal, undefined, undefined, cause);
  }
  return { flags: flags & ~COMPRESSED_FLAG, payload: concatBytes(parts) };
}
