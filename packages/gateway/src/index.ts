// For the sibling packages. What users import is in public/.
export type { CorsOptions } from "../../protocol/src/index.ts";
export type { Backend } from "../../upstream/src/index.ts";
export type { Backends } from "./forwarding/routes.ts";
export { createGateway, createGatewayOn, type Gateway } from "./gateway.ts";
export { admit } from "./inbound/access.ts";
export { errorReply, replyOnSocket, textReply } from "./inbound/replies.ts";
export { offersProtocol } from "./inbound/websocket/handshake.ts";
export type { CallRecord, GatewayOptions } from "./options.ts";
export { createSchema, type Schema } from "./schema.ts";
