import type { DescMethod } from "@bufbuild/protobuf";
import type { ConnectError } from "@connectrpc/connect";
import type { JsonTypes } from "../../../codec/src/index.ts";
import type { Body, Duplex, Wire, WireRequest, WireResponse } from "../wires/wire.ts";
import type { MethodSpec } from "./method-spec.ts";

declare const opaque: unique symbol;

/** What a channel speaks, from `connect()`, `rest()` or `grpc()`. */
export interface ChannelProtocol {
  readonly [opaque]: true;
}

/** Hides a protocol's members from users, so that they can change. */
export function asChannelProtocol(protocol: Protocol): ChannelProtocol {
  return protocol as unknown as ChannelProtocol;
}

/**
 * What a call's bytes mean. A protocol keeps no timer, listener or loop: the call's lifetime waits on the wire, asks for
 * messages only as fast as the caller reads them, and ends the call with whatever either of these functions throws.
 */
export interface Protocol {
  /** For the inspector. gRPC-Web has none. */
  name?: "connect" | "rest" | "grpc";
  /** Sends the request on one of the channel's wires, or on one of the protocol's own. */
  send(attempt: Attempt): Promise<WireResponse>;
  /** Makes the parser of the response's body. It throws if the headers leave no reason to read that. */
  parse(response: WireResponse, attempt: Attempt): ResponseParser;
  /** How `toTransport` is to encode a method, if not in binary. */
  specOf?(method: DescMethod, types: JsonTypes | undefined): MethodSpec;
}

/** What a protocol may use of its channel. */
export interface ProtocolSettings {
  /** Without a trailing slash, a query or a fragment. */
  baseUrl: string;
  query: string;
  format?: "binary" | "text";
  readMaxBytes: number;
  fetchWire: Wire;
  duplex?: Duplex;
}

/** One attempt at a call, after the interceptors. `url`, `signal` and `onEnd` are ready for a wire. */
export interface Attempt extends Pick<WireRequest, "url" | "signal" | "onEnd"> {
  channel: ProtocolSettings;
  spec: MethodSpec;
  /** The call's metadata, which the protocol may add to. */
  header: Headers;
  /** By `performance.now()`, or `Infinity`. The lifetime keeps it, and the protocol tells the server. */
  deadline: number;
  /**
   * Encodes the request's messages, by default with the method's own function, and puts each through `frame`. It is an
   * array for a unary call.
   */
  body(frame: (message: Uint8Array) => Uint8Array<ArrayBuffer>, encode?: MethodSpec["encode"]): Body;
}

/** The bytes of one response message. */
export interface Payload {
  payload: Uint8Array;
  /** They are a buffer of their own, so the message may keep a view of them. */
  owned?: boolean;
}

/** Finds the messages and the outcome in the body of one response. */
export interface ResponseParser {
  /** The response metadata. */
  header: Headers;
  /** The trailing metadata, filled by the time that `end` returns. */
  trailer: Headers;
  /** The failure that the server has reported so far. It explains whatever else goes wrong with the body. */
  reported?: ConnectError;
  /** How far the body has come. After its `trailers`, a body that breaks or stays open changes nothing. */
  phase?: "messages" | "trailers";
  /** Takes the next chunk, once `next` has given all that it can. */
  push(chunk: Uint8Array): void;
  /** The next message, if it is at hand. It is asked again after `end`. */
  next(): Payload | undefined;
  /** Starts the work that `next` is waiting for, such as inflating. It gives nothing if more bytes are what is needed. */
  prepare?(): Promise<unknown> | undefined;
  /** The body has ended. Throws unless the call has succeeded. */
  end(): void;
}
