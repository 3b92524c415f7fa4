import { Code } from "@connectrpc/connect";
import {
  COMPRESSED_FLAG,
  createFrameParser,
  DEFAULT_READ_MAX_BYTES,
  type Frame,
  type FrameParser,
  GRPC_STATUS,
  inflateFrame,
  parseTrailers,
  statusError,
  TRAILER_FLAG,
} from "../../../protocol/src/index.ts";
import { type Call, type CapturedMessage, type Direction, randomId, splitMethodUrl } from "../calls/call.ts";
import { MAX_PAYLOAD_BYTES, mayKeep, toBase64 } from "./payloads.ts";

export type Sink = (update: Call) => void;

export interface Attempt extends Pick<Call, "wire" | "source"> {
  url: string;
  header: Headers;
  /** Whether the request's bytes are base64. */
  text?: boolean;
  readMaxBytes?: number;
}

/** Is shown the bytes of one call as they pass, and reports what they mean. It never throws, and never reads ahead. */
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
  const began = performance.now();
  const elapsed = (): number => Math.round((performance.now() - began) * 100) / 100;
  const none = { count: 0, bytes: 0 };
  const parsers: { [direction in Direction]?: FrameParser } = { sent: createFrameParser(Infinity, attempt.text) };
  let call: Call = {
    ...splitMethodUrl(url),
    ...{ id: randomId(), wire, source, startedAt: Date.now(), requestHeader: [...header] },
    ...{ sent: none, received: none, messages: [] },
  };
  let response = new Headers();
  /** Whether the outcome is a failure that the server or the client has named. No later reason replaces it. */
  let isExplained = false;
  let inflatingTrailers: Promise<void> | undefined;

  function update(changes: Partial<Call>): void {
    call = { ...call, messages: [], ...changes };
    sink(call);
  }

  function conclude(fields: Headers): void {
    if (isExplained || !fields.has(GRPC_STATUS)) return;
    const error = statusError(fields);
    isExplained = error !== undefined;
    update({ outcome: { code: error?.code ?? 0, message: error?.rawMessage ?? "", ms: elapsed() } });
  }

  function onTrailers({ payload }: Frame): void {
    const trailer = parseTrailers(payload);
    // A status in the trailers overrules one in the headers.
    if (trailer.has(GRPC_STATUS) && response.has(GRPC_STATUS)) isExplained = false;
    update({ trailer: [...trailer] });
    conclude(trailer);
  }

  function onFrame(direction: Direction, frame: Frame): void {
    const size = frame.payload.length;
    const fields = direction === "sent" ? header : response;
    // From a copy, because the app owns the chunk from now on.
    const inflate = (): Promise<Frame> =>
      inflateFrame({ ...frame, payload: frame.payload.slice() }, fields.get("grpc-encoding"), MAX_PAYLOAD_BYTES);
    if (frame.flags & TRAILER_FLAG) {
      if (frame.flags & COMPRESSED_FLAG) inflatingTrailers = inflate().then(onTrailers, () => {});
      else onTrailers(frame);
      return;
    }

    const message: CapturedMessage = { index: call.sent.count + call.received.count, direction, ms: elapsed(), size };
    const tally = { [direction]: { count: call[direction].count + 1, bytes: call[direction].bytes + size } };
    const withData = ({ payload }: Frame): CapturedMessage =>
      mayKeep(payload.length, message.index) ? { ...message, data: toBase64(payload) } : message;
    if (frame.flags & COMPRESSED_FLAG && mayKeep(size, message.index)) {
      update(tally);
      inflate()
        .then(withData, () => message)
        .then((inflated) => update({ messages: [inflated] }));
    } else {
      update({ ...tally, messages: [frame.flags ? message : withData(frame)] });
    }
  }

  function fail(reason: unknown, fallback: Code): void {
    const { code, message } = describeFailure(reason, fallback);
    // Clients abort a call that has ended to release it, but they may also find fault with an "OK" response.
    if (isExplained || (call.outcome && code === Code.Canceled)) return;
    isExplained = true;
    parsers.sent = parsers.received = undefined;
    update({ outcome: { code, message, ms: elapsed() } });
  }

  update({});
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
      update({ responseHeader: [...header], headerMs: elapsed() });
      conclude(header);
    },
    end(fallback = "the response ended with no grpc-status") {
      if (!call.outcome) update({ outcome: { ...describeFailure(fallback, Code.Unknown), ms: elapsed() } });
    },
  };
}

/** By shape, because the app's `ConnectError` is another class than the one bundled here. */
export function describeFailure(reason: unknown, fallback: Code): { code: Code; message: string } {
  const { name, code, rawMessage, message } = Object(reason);
  if (typeof rawMessage === "string" && typeof code === "number") return { code, message: rawMessage };
  const text = [message, reason].find((each) => typeof each === "string") ?? "";
  return { code: name === "TimeoutError" ? Code.DeadlineExceeded : fallback, message: text };
}
