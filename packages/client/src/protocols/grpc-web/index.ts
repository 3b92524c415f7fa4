import type { Protocol } from "../../call/protocol.ts";
import { parse } from "./parse.ts";
import { send } from "./send.ts";

/** gRPC-Web, by PROTOCOL-WEB.md: over `fetch`, or over the channel's `duplex` wire for calls that need one. */
export const grpcWeb: Protocol = { send, parse };
