import type { DescFile, DescService } from "@bufbuild/protobuf";
import type { Code, ConnectError } from "@connectrpc/connect";
import { type CorsOptions, DEFAULT_READ_MAX_BYTES } from "../../protocol/src/index.ts";
import type { Backends } from "./forwarding/routes.ts";

/** The options of `createGateway`. */
export interface GatewayOptions {
  /** The gRPC server to call, such as `"localhost:50051"`, or a map from service patterns to servers. */
  backend: Backends;
  /** The other origins that may call, over HTTP and WebSockets alike. Default: none. */
  cors?: CorsOptions;
  /**
   * The names that requests may be addressed to, besides `localhost` and IP addresses. A leading dot takes in
   * subdomains. A list guards a private gateway against DNS rebinding. Default: `true`, for any name.
   */
  allowedHosts?: readonly string[] | true;
  /** The path before `/package.Service/Method`, such as `"/api"`, or `"*"` for any. Default: none. */
  prefix?: string;
  /**
   * The backends' services, or their files. With them, the gateway also serves the routes of `google.api.http` options, and
   * Connect's GET. A file adds its types to those that an `Any` or an error's details may hold. Default: none.
   */
  schema?: readonly (DescService | DescFile)[];
  /** A path, such as `"/healthz"`, that answers 503 while draining or with no backend in reach. Default: none. */
  healthPath?: string;
  /** The largest request message, in bytes. Default: 64 MiB, and 4 MiB for the body of a REST call. */
  readMaxBytes?: number;
  /** The most calls at once. Any more get `ResourceExhausted`. Default: 10,000. */
  maxCalls?: number;
  /**
   * The most bytes that all calls together may have waiting in memory. Past it, the calls that hold the most and move the
   * least get `ResourceExhausted`. Default: 256 MiB.
   */
  maxBufferedBytes?: number;
  /**
   * How long an unfinished request may send nothing before it gets `DeadlineExceeded`. On a WebSocket, the time between
   * two messages does not count. Default: 30,000.
   */
  stallTimeoutMs?: number;
  /** Hears of each call that the gateway itself refuses or fails, but not of a backend's statuses. Default: nothing. */
  onError?(error: ConnectError): void;
  /** Hears of every call when it is over, a refused one too. Default: nothing. */
  onCall?(call: CallRecord): void;
}

/** What became of one call. It holds no metadata, no message and no error text. */
export interface CallRecord {
  /** Such as `"/shop.v1.Orders/Create"`. */
  method: string;
  /** 0 for success, and `Canceled` if the caller left before its status. */
  code: Code | 0;
  durationMs: number;
  /** The messages' bytes that came from the caller, each with its prefix of five. */
  requestBytes: number;
  /** The same for those that went to the caller. */
  responseBytes: number;
}

/** The limits and hooks that calls run under. */
export type CallSettings = Required<
  Pick<GatewayOptions, "readMaxBytes" | "maxCalls" | "maxBufferedBytes" | "stallTimeoutMs" | "onError" | "onCall">
>;

/** Fills in the defaults, and throws a `TypeError` for a limit that no call could meet. */
export function callSettingsOf(options: GatewayOptions): CallSettings {
  const {
    readMaxBytes = DEFAULT_READ_MAX_BYTES,
    maxCalls = 10_000,
    maxBufferedBytes = 256 * 2 ** 20,
    stallTimeoutMs = 30_000,
  } = options;
  const limits = { readMaxBytes, maxCalls, maxBufferedBytes, stallTimeoutMs };
  for (const [name, value] of Object.entries(limits)) {
    if (!(value > 0)) throw new TypeError(`${name} is ${value}. Give a number above 0, or Infinity for no limit.`);
  }
  return { ...limits, onError: contained("onError", options.onError), onCall: contained("onCall", options.onCall) };
}

/** A hook runs amid the work of other calls, which its failure must not reach. */
function contained<T>(name: string, hook: ((value: T) => unknown) | undefined): (value: T) => void {
  if (!hook) return () => {};
  return async (value) => {
    try {
      await hook(value);
    } catch (error) {
      process.emitWarning(`The gateway's ${name} failed: ${error instanceof Error ? error.stack : error}`);
    }
  };
}
