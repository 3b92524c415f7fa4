import type { JsonValue } from "@bufbuild/protobuf";
import type { Fields } from "../../../protocol/src/index.ts";

export type { Fields };

export type ProtocolName = "grpc-web" | "connect" | "rest" | "grpc";

export type Encoding = "binary" | "json";

/** How a gRPC-Web call travels. For the other protocols it is `"binary"`. */
export type WireKind = "binary" | "text" | "websocket";

export type Direction = "sent" | "received";

export interface CapturedMessage {
  /** Its place among the call's messages of both directions, from 0. A gap stands for messages that were dropped. */
  index: number;
  direction: Direction;
  /** Since the call began. */
  ms: number;
  /** Its bytes on the wire, without the frame's prefix. Over REST, those of its JSON. */
  size: number;
  /** The uncompressed message in base64. Left out if it was too large, or came too fast, to keep. */
  data?: string;
}

export interface Tally {
  count: number;
  bytes: number;
}

/** One of an error's details: its bytes in base64 or, over REST, its JSON. */
export type ErrorDetail = { type: string; data: string } | { type: string; json: JsonValue };

export interface Outcome {
  /** A gRPC status code. */
  code: number;
  message: string;
  /** Left out for gRPC-Web, whose trailers hold them. */
  details?: ErrorDetail[];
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
  /** Without a trailing slash. It is absolute, unless server code has left that to its own `fetch`. */
  baseUrl: string;
  protocol: ProtocolName;
  encoding: Encoding;
  wire: WireKind;
  /** For Connect and REST. `path` follows the base URL, and its query has only what REST made of the request's fields. */
  http?: { verb: string; path: string };
  /** The page, worker or server environment that made the call. */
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

/** Whether the app's code made the call in the dev server, and not in a browser. */
export function isFromServer({ source }: Call): boolean {
  return source.startsWith("server");
}

/** Stands in for the page on a server, where a framework's `fetch` may take a relative URL. */
const NO_PAGE = "http://no-page.invalid";

/** Splits the URL of a method, which may be relative to the page. */
export function splitMethodUrl(url: string): Pick<Call, "baseUrl" | "method"> {
  const { origin, pathname } = new URL(url, globalThis.document?.baseURI ?? globalThis.location?.href ?? NO_PAGE);
  const parts = pathname.split("/");
  return { method: parts.splice(-2).join("/"), baseUrl: (origin === NO_PAGE ? "" : origin) + parts.join("/") };
}

/** Not `crypto.randomUUID`, which a page on plain HTTP lacks unless it is on localhost. */
export function randomId(): string {
  return crypto.getRandomValues(new Uint32Array(2)).join("-");
}
