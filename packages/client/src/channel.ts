import type { JsonTypes } from "../../codec/src/index.ts";
import { DEFAULT_READ_MAX_BYTES } from "../../protocol/src/index.ts";
import type { Interceptor } from "./call/interceptor-types.ts";
import type { ChannelProtocol, Protocol } from "./call/protocol.ts";
import { Metadata } from "./headers.ts";
import type { AnyTypes } from "./json/any-types.ts";
import { grpcWeb } from "./protocols/grpc-web/index.ts";
import { createFetchWire, type FetchOptions } from "./wires/fetch.ts";
import type { Duplex, Wire } from "./wires/wire.ts";

/** Where a channel's calls go, and how. */
export interface ChannelOptions extends FetchOptions {
  /**
   * The server, with any path prefix: `https://api.example.com/rpc`. In a browser it may be relative, such as `/`. A query
   * is sent with every call, and a fragment is dropped.
   */
  baseUrl: string | URL;
  /**
   * What the keys of `protolane/query` call this server. Channels that reach one server by different URLs, as from a
   * page and from its render on the server, share their queries if they have the same name. Default: `baseUrl`.
   */
  name?: string;
  /** How bodies travel over `fetch`. `"text"` is base64, for what cannot carry bytes. Default: `"binary"`. */
  format?: "binary" | "text";
  /** Metadata for every call. A call's own header of the same name replaces it. Default: none. */
  headers?: HeadersInit;
  /** They wrap every call, and the first is the outermost. Default: none. */
  interceptors?: readonly Interceptor[];
  /** The deadline of a call that has no `timeoutMs`, streams included. Default: none. */
  defaultTimeoutMs?: number;
  /** Fails a call with `Unavailable` when it has waited this long for the server's next byte. Default: no limit. */
  idleTimeoutMs?: number;
  /** Fails a call with `ResourceExhausted` on a larger message, before or after inflating. Default: 64 MiB. */
  readMaxBytes?: number;
  /**
   * `webSocket()` from `protolane/websocket`, which makes client-streaming and bidirectional calls live. By default a
   * client stream is sent as one body, and a bidirectional call fails.
   */
  duplex?: Duplex;
  /**
   * `connect()` from `protolane/connect`, `rest()` from `protolane/rest`, or on a server `grpc()` from `protolane/node`.
   * `format` and `duplex` are for gRPC-Web alone. Default: gRPC-Web.
   */
  protocol?: ChannelProtocol;
  /** `anyTypes(…)`, for JSON calls whose messages have a `google.protobuf.Any`. Default: such a call fails. */
  types?: AnyTypes;
}

declare const opaque: unique symbol;

/** The way to one server, for `create<Service>Client` and `toTransport`. It holds no connection and needs no closing. */
export interface Channel {
  readonly [opaque]: true;
}

/** What a {@link Channel} really is. */
export interface ChannelSettings extends Omit<ChannelOptions, "protocol" | "types"> {
  /** Without a trailing slash, a query or a fragment. */
  baseUrl: string;
  /** What follows each method's path: nothing, or the query of the `baseUrl` that was given, with its `?`. */
  query: string;
  /** An array, which is far quicker to walk than `Headers`. */
  headers: [string, string][];
  readMaxBytes: number;
  protocol: Protocol;
  types?: JsonTypes;
  fetchWire: Wire;
}

/**
 * Creates a channel that speaks gRPC-Web, or the `protocol` that it is given.
 *
 * ```ts
 * const guide = createRouteGuideClient(createChannel({ baseUrl: "https://api.example.com" }));
 * ```
 */
export function createChannel(options: ChannelOptions): Channel {
  const [, path, query] = /^([^?#]*?)\/*(\?[^#]*)?(?:#|$)/.exec(`${options?.baseUrl}`) as string[];
  // `fetch` would take the host in "localhost:8080" for a scheme.
  if (options?.baseUrl == null || /^[^/]*:\d/.test(path)) {
    throw new TypeError('createChannel needs a baseUrl such as "/" or "http://localhost:8080"');
  }
  const settings: ChannelSettings = {
    ...(options as object),
    protocol: (options.protocol as Protocol | undefined) ?? grpcWeb,
    baseUrl: path,
    query: query ?? "",
    headers: [...new Metadata(options.headers)],
    readMaxBytes: options.readMaxBytes ?? DEFAULT_READ_MAX_BYTES,
    fetchWire: createFetchWire(options),
  };
  return settings as unknown as Channel;
}

/** Looks inside a channel. */
export function settingsOf(channel: Channel): ChannelSettings {
  const settings = channel as unknown as ChannelSettings | undefined;
  if (!settings?.fetchWire) throw new TypeError("expected a channel from createChannel");
  return settings;
}
