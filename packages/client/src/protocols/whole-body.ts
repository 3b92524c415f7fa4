import { checkFrameSize, concatBytes, TRAILER_FLAG } from "../../../protocol/src/index.ts";
import type { Payload, ResponseParser } from "../call/protocol.ts";

/** Reads a body that is one message, or with no limit given, one error. `finish` gets all of it, and may throw. */
export function wholeBody(
  metadata: Pick<ResponseParser, "header" | "trailer">,
  readMaxBytes: number | undefined,
  finish: (bytes: Uint8Array, owned: boolean) => Payload,
): ResponseParser {
  const chunks: Uint8Array[] = [];
  const messages: Payload[] = [];
  let size = 0;
  return {
    ...metadata,
    push(chunk) {
      size += chunk.length;
      checkFrameSize(readMaxBytes === undefined ? TRAILER_FLAG : 0, size, readMaxBytes as number);
      chunks.push(chunk);
    },
    next: () => messages.pop(),
    end() {
      const isJoined = chunks.length !== 1;
      messages.push(finish(isJoined ? concatBytes(chunks.splice(0)) : chunks[0], isJoined));
    },
  };
}
