import { asChannelProtocol, type ChannelProtocol } from "../../call/protocol.ts";
import { describedSpec } from "./described.ts";
import { parse } from "./parse.ts";
import { send } from "./send.ts";

/** The options of {@link rest}. */
export interface RestOptions {
  /**
   * How metadata is named. grpc-gateway takes `"prefixed"` names, as in `grpc-metadata-x-tenant`, and Envoy `"plain"` ones.
   * `authorization` is always plain. Default: both are sent.
   */
  metadata?: "plain" | "prefixed";
}

/**
 * Makes a channel call the routes of `google.api.http` options, as grpc-gateway and Envoy serve them. It takes a JSON client.
 *
 * ```ts
 * const library = createLibraryJsonClient(createChannel({ baseUrl: "/", protocol: rest() }));
 * ```
 */
export function rest({ metadata }: RestOptions = {}): ChannelProtocol {
  return asChannelProtocol({ name: "rest", send: (attempt) => send(attempt, metadata), parse, specOf: describedSpec });
}
