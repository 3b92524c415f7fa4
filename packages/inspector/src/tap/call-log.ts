import { Code } from "@connectrpc/connect";
import {
  type Call,
  type CapturedMessage,
  type Direction,
  type Outcome,
  randomId,
  splitMethodUrl,
} from "../calls/call.ts";
import { mayKeep, toBase64 } from "./payloads.ts";

export type Sink = (update: Call) => void;

/** What is known of a call as it begins. `url` is that of its method. */
export interface Beginning extends Pick<Call, "protocol" | "encoding" | "wire" | "source" | "http"> {
  url: string;
  header: Headers;
}

/** The record of one call, whatever its protocol. Each change goes to the sink. */
export interface CallLog {
  update(changes: Partial<Call>): void;
  respond(header: Headers): void;
  message(direction: Direction, payload: Uint8Array): void;
  /** A message of `size` bytes on the wire, whose content follows once it is inflated. */
  compressedMessage(direction: Direction, size: number, inflate: () => Promise<Uint8Array>): void;
  /** The server has named the outcome. It replaces any other. */
  conclude(outcome: Omit<Outcome, "ms">): void;
  /** The client has given up on the call. That replaces a success, but not a failure that is explained already. */
  fail(reason: unknown, code: Code): void;
  /** The response has ended. `fallback` is the outcome if there is none yet. */
  end(fallback: unknown): void;
  /** Whether the server or the client has named a failure. */
  hasFailed(): boolean;
}

/** Throws if the URL is not one. */
export function createCallLog({ url, header, ...labels }: Beginning, sink: Sink): CallLog {
  const began = performance.now();
  const elapsed = (): number => Math.round((performance.now() - began) * 100) / 100;
  const none = { count: 0, bytes: 0 };
  let call: Call = {
    ...splitMethodUrl(url),
    ...labels,
    ...{ id: randomId(), startedAt: Date.now(), requestHeader: [...header] },
    ...{ sent: none, received: none, messages: [] },
  };
  let hasFailed = false;

  function update(changes: Partial<Call>): void {
    call = { ...call, messages: [], ...changes };
    sink(call);
  }

  function conclude(outcome: Omit<Outcome, "ms">): void {
    hasFailed = outcome.code !== 0;
    update({ outcome: { ...outcome, ms: elapsed() } });
  }

  function count(direction: Direction, size: number): [message: CapturedMessage, tally: Partial<Call>] {
    const message = { index: call.sent.count + call.received.count, direction, ms: elapsed(), size };
    return [message, { [direction]: { count: call[direction].count + 1, bytes: call[direction].bytes + size } }];
  }

  update({});
  return {
    update,
    conclude,
    hasFailed: () => hasFailed,
    respond: (header) => update({ responseHeader: [...header], headerMs: elapsed() }),
    message(direction, payload) {
      const [message, tally] = count(direction, payload.length);
      update({ ...tally, messages: [withData(message, payload)] });
    },
    compressedMessage(direction, size, inflate) {
      const [message, tally] = count(direction, size);
      if (!mayKeep(size, message.index)) return update({ ...tally, messages: [message] });
      update(tally);
      inflate().then(
        (payload) => update({ messages: [withData(message, payload)] }),
        () => update({ messages: [message] }),
      );
    },
    fail(reason, fallback) {
      const failure = describeFailure(reason, fallback);
      // Clients abort a call that has ended to release it, but they may also find fault with an "OK" response.
      if (!hasFailed && !(call.outcome && failure.code === Code.Canceled)) conclude(failure);
    },
    end(fallback) {
      if (!call.outcome) update({ outcome: { ...describeFailure(fallback, Code.Unknown), ms: elapsed() } });
    },
  };
}

function withData(message: CapturedMessage, payload: Uint8Array): CapturedMessage {
  return mayKeep(payload.length, message.index) ? { ...message, data: toBase64(payload) } : message;
}

/** By shape, because the app's `ConnectError` is another class than the one bundled here. */
export function describeFailure(reason: unknown, fallback: Code): { code: Code; message: string } {
  const { name, code, rawMessage, message } = Object(reason);
  if (typeof rawMessage === "string" && typeof code === "number") return { code, message: rawMessage };
  const text = [message, reason].find((each) => typeof each === "string") ?? "";
  return { code: name === "TimeoutError" ? Code.DeadlineExceeded : fallback, message: text };
}
