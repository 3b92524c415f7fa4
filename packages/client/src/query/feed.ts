import type { CallOptions } from "@connectrpc/connect";
import { sleep } from "../backoff.ts";
import { type ResumeOptions, resume } from "../resume/resume.ts";
import type { CallSettings } from "./types.ts";

/** A source that is always ready, such as a handler in the same process, would let no timer run without a break. */
const MESSAGES_BETWEEN_BREAKS = 4096;

/** When a query's stream is reopened, and with which request. */
export interface Resuming<In, Out> extends Omit<ResumeOptions, "signal"> {
  /** The request that goes on after the last message. Default: the first request again, and its messages replace the others. */
  request?: (last: Out) => In;
}

/** A server stream, and how much of it to keep. */
export interface Source {
  method(request: object, options: CallOptions): AsyncIterable<object>;
  request: object;
  call: CallSettings;
  resuming: Resuming<object, object> | undefined;
  maxMessages: number;
}

/** A stream that is being read as fast as it comes. */
export interface Feed {
  /** How far the server has answered. */
  progress: "nothing" | "headers" | "messages";
  /** The latest messages, in a new array. */
  latest(): object[];
  ended: Promise<void>;
}

/** Reads a stream until it ends or `signal` aborts, and calls `onNews` for its headers and each message. */
export function openFeed(source: Source, signal: AbortSignal, onNews: () => void): Feed {
  const { method, request, call, resuming, maxMessages } = source;
  let messages: object[] = [];
  /** The server is telling all from the start again. What it told before stays until then, so that nothing flickers. */
  let isOutdated = false;

  function open(last: object | undefined, options: CallOptions): AsyncIterable<object> {
    const next = last && resuming?.request?.(last);
    isOutdated = !next;
    return method(next ?? request, {
      ...call,
      signal: options.signal,
      onHeader(header) {
        options.onHeader?.(header);
        call.onHeader?.(header);
        if (feed.progress === "nothing") feed.progress = "headers";
        onNews();
      },
    });
  }

  async function read(): Promise<void> {
    let count = 0;
    for await (const message of resuming ? resume(open, { ...resuming, signal }) : open(undefined, { signal })) {
      if (isOutdated) messages = [];
      isOutdated = false;
      // Dropping many at once keeps the cost of a message constant.
      if (messages.push(message) >= 2 * maxMessages) messages = feed.latest();
      feed.progress = "messages";
      onNews();
      if (++count % MESSAGES_BETWEEN_BREAKS === 0) await sleep(0, signal);
    }
    if (isOutdated) messages = [];
  }

  const feed: Feed = { progress: "nothing", latest: () => messages.slice(-maxMessages), ended: read() };
  return feed;
}
