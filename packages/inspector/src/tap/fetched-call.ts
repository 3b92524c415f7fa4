import type { Code } from "@connectrpc/connect";
import type { Call } from "../calls/call.ts";
import type { Sink } from "./call-log.ts";

/** A request on its way to `fetch`. */
export interface FetchRequest {
  url: string;
  verb: string;
  header: Headers;
}

/** A request that a protocol has recognised as one of its calls. */
export interface FetchedCall extends Pick<Call, "protocol" | "wire"> {
  record(source: string, sink: Sink): FetchRecorder;
}

/** Is shown a call's bytes as another client sends and reads them. It never throws. */
export interface FetchRecorder {
  /** The request's whole body. */
  sent(body: Uint8Array): void;
  respond(response: Response): void;
  received(chunk: Uint8Array): void;
  end(): void;
  /** The client has given up on the call. */
  fail(reason: unknown, code: Code): void;
}
