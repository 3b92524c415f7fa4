import type { Code } from "@connectrpc/connect";
import {
  COMPRESSED_FLAG,
  createFrameParser,
  DEFAULT_READ_MAX_BYTES,
  type Frame,
  type FrameParser,
  GRPC_STATUS,
  inflateFrame,
  parseContentType,
  parseTrailers,
  statusError,
  TRAILER_FLAG,
} from "../../../protocol/src/index.ts";
import type { Call, Direction } from "../calls/call.ts";
import { createCallLog, type Sink } from "./call-log.ts";
import { MAX_PAYLOAD_BYTES } from "./payloads.ts";

export interface Attempt extends Pick<Call, "wire" | "source"> {
  url: string;
  header: Headers;
  /** Whether the request's bytes are base64. */
  text?: boolean;
  readMaxBytes?: number;
}

/** Is shown the bytes of one gRPC-Web call as they pass, and reports what they mean. It never throws, and never reads ahead. */
export interface Recorder {
  bytes(direction: Direction, chunk: Uint8Array): void;
  respond(header: Headers, text: boolean): void;
  /** The response has ended. `fallback` is the outcome if the server has named none. */
  end(fallback?: unknown): void;
  /** The client has given up on the call. */
  fail(reason: unknown, code: Code): void;
}

export function createRecorder(attempt: Attempt, sink: Sink): Recorder {
  const { url, header, wire, source, readMaxBytes = DEFAULT_READ_MAX_BYTES } = attempt;
  const encoding = parseContentType(header.get("content-type"))?.codec === "json" ? "json" : "binary";
  const log = createCallLog({ url, header, wire, source, protocol: "grpc-web", encoding }, sink);
  const parsers: { [direction in Direction]?: FrameParser } = { sent: createFrameParser(Infinity, attempt.text) };
  let response = new Headers();
  let inflatingTrailers: Promise<void> | undefined;

  function conclude(fields: Headers): void {
    if (!fields.has(GRPC_STATUS)) return;
    const error = statusError(fields);
    log.conclude({ code: error?.code ?? 0, message: error?.rawMessage ?? "" });
  }

  function onTrailers({ payload }: Frame): void {
    const trailer = parseTrailers(payload);
    log.update({ trailer: [...trailer] });
    // A status in the trailers overrules one in the headers.
    if (!log.hasFailed() || response.has(GRPC_STATUS)) conclude(trailer);
  }

  function onFrame(direction: Direction, frame: Frame): void {
    const fields = direction === "sent" ? header : response;
    // From a copy, because the app owns the chunk from now on.
    const inflate = (): Promise<Frame> =>
      inflateFrame({ ...frame, payload: frame.payload.slice() }, fields.get("grpc-encoding"), MAX_PAYLOAD_BYTES);
    if (frame.flags & TRAILER_FLAG) {
      if (frame.flags & COMPRESSED_FLAG) inflatingTrailers = inflate().then(onTrailers, () => {});
      else onTrailers(frame);
    } else if (frame.flags & COMPRESSED_FLAG) {
      log.compressedMessage(direction, frame.payload.length, async () => (await inflate()).payload);
    } else {
      log.message(direction, frame.payload);
    }
  }

  function fail(reason: unknown, fallback: Code): void {
    if (log.hasFailed()) return;
    log.fail(reason, fallback);
    if (log.hasFailed()) parsers.sent = parsers.received = undefined;
  }

  return {
    fail: (reason, code) =>
      inflatingTrailers ? void inflatingTrailers.then(() => fail(reason, code)) : fail(reason, code),
    bytes(direction, chunk) {
      const parser = parsers[direction];
      try {
        parser?.push(chunk);
        for (let frame = parser?.next(); frame; frame = parser?.next()) onFrame(direction, frame);
      } catch {
        // The client meets the same damage, and says what it is.
        parsers[direction] = undefined;
      }
    },
    respond(header, text) {
      response = header;
      parsers.received = createFrameParser(readMaxBytes, text);
      log.respond(header);
      if (!log.hasFailed()) conclude(header);
    },
    end: (fallback = "the response ended with no grpc-status") => log.end(fallback),
  };
}
