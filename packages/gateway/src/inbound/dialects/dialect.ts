import type { Fields } from "../../../../protocol/src/index.ts";
import type { HttpAnswer } from "../../../../server/src/index.ts";
import type { Metadata } from "../../../../upstream/src/index.ts";

/** How one protocol's HTTP request stands for a gRPC call. Any of its functions may throw a `ConnectError`. */
export interface Dialect {
  /** Makes gRPC's metadata of the request's. */
  metadata(given: Metadata): Metadata;
  request: RequestReader;
  respond(answer: HttpAnswer): ResponseWriter;
}

export type RequestReader =
  /** The body becomes frames as it comes. This gives the function that takes its chunks. */
  | { pipe(write: (frames: Uint8Array) => void): (chunk: Uint8Array) => void }
  /** All of the body has to be there first, and the call opens only if it makes sense. */
  | { maxBytes: number; framesOf(body: Uint8Array): Uint8Array[] };

export interface ResponseWriter {
  /** What it has taken and not written, if it waits for whole messages. */
  heldBytes?(): number;
  headers(metadata: Fields): void;
  /** Takes frames, cut anywhere. */
  write(frames: Uint8Array): void;
  end(trailers: Fields): void;
}
