import type { ConnectError } from "@connectrpc/connect";
import type { CorsOptions } from "../../protocol/src/index.ts";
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
  /** The largest request message, in bytes. Default: 64 MiB. */
  readMaxBytes?: number;
  /** Hears of each call that the gateway itself refuses or fails, but not of a backend's statuses. Default: nothing. */
  onError?(error: ConnectError): void;
}
