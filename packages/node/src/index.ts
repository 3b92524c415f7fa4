import { asChannelProtocol, type ChannelProtocol } from "../../client/src/index.ts";
import type { BackendTls } from "../../upstream/src/index.ts";
import { parse } from "./parse.ts";
import { createPools } from "./pools.ts";
import { send } from "./send.ts";

/** The options of {@link grpc}. */
export interface GrpcOptions {
  /**
   * For a `baseUrl` with `https://`: a custom CA, a client certificate or another server name. `ca`, `cert` and `key` hold
   * PEM text, not paths. Default: Node's root certificates.
   */
  tls?: BackendTls;
}

/**
 * Makes a channel speak native gRPC, straight to the server, with all four kinds of call. Its connections are shared, keep
 * no process alive while they are idle, and close by themselves.
 *
 * ```ts
 * const guide = createRouteGuideClient(createChannel({ baseUrl: "http://localhost:50051", protocol: grpc() }));
 * ```
 */
export function grpc({ tls }: GrpcOptions = {}): ChannelProtocol {
  const locate = createPools(tls);
  return asChannelProtocol({ name: "grpc", send: (attempt) => send(attempt, locate(attempt.url)), parse });
}
