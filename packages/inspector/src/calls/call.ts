import type { Fields } from "../../../protocol/src/index.ts";

export type { Fields };

/** How a call travels. */
export type WireKind = "binary" | "text" | "websocket";

export type Direction = "sent" | "received";

export interface CapturedMessage {
  /** Its place among the call's messages of both directions, from 0. A gap stands for messages that were dropped. */
  index: number;
  direction: Direction;
  /** Since the call began. */
  ms: number;
  /** Its bytes on the wire, without the frame's prefix. */
  size: number;
  /** The uncompressed message in base64. Left out if it was too large, or came too fast, to keep. */
  data?: string;
}

export interface Tally {
  count: number;
  bytes: number;
}

export interface Outcome {
  /** A gRPC status code. */
  code: number;
  message: string;
  /** Since the call began. */
  ms: number;
}

/**
 * One attempt at a call, as JSON. An update to a call has the same shape: its `messages` are only the new ones, and all
 * else is complete. So any update may be dropped, and the next one still makes sense.
 */
export interface Call {
  id: string;
  /** `package.Service/Method`. */
  method: string;
  /** Absolute, and without a trailing slash. */
  baseUrl: string;
  wire: WireKind;
  /** The page or worker that made the call. */
  source: string;
  /** By `Date.now()`. */
  startedAt: number;
  requestHeader: Fields;
  responseHeader?: Fields;
  /** When the response's headers came, since the call began. */
  headerMs?: number;
  trailer?: Fields;
  /** Left out while the call is running. */
  outcome?: Outcome;
  sent: Tally;
  received: Tally;
  messages: CapturedMessage[];
}

/** Splits the URL of a method, which may be relative to the page. */
export function splitMethodUrl(url: string): Pick<Call, "baseUrl" | "method"> {
  const { origin, pathname } = new URL(url, globalThis.document?.baseURI ?? globalThis.location?.href);
  const parts = pathname.split("/");
  return { method: parts.splice(-2).join("/"), baseUrl: origin + parts.join("/") };
}

/** Not `crypto.randomUUID`, which a page on plain HTTP lacks unless it is on localhost. */
export function randomId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}
