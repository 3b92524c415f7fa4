import { asChannelProtocol, type ChannelProtocol } from "../../call/protocol.ts";
import { parse } from "./parse.ts";
import { send } from "./send.ts";

/** The options of {@link connect}. */
export interface ConnectOptions {
  /**
   * Sends a unary call as a GET, which can be cached, if its method has `idempotency_level = NO_SIDE_EFFECTS`.
   * Default: `false`.
   */
  get?: boolean;
}

/**
 * Makes a channel speak the Connect protocol, as connect-go and connect-es serve it.
 *
 * ```ts
 * const channel = createChannel({ baseUrl: "/", protocol: connect({ get: true }) });
 * ```
 */
export function connect({ get }: ConnectOptions = {}): ChannelProtocol {
  return asChannelProtocol({ name: "connect", send: (attempt) => send(attempt, get), parse });
}
