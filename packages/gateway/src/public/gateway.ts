export type { CorsOptions } from "../../../protocol/src/index.ts";
export type { Backend } from "../../../upstream/src/index.ts";
export type { Backends } from "../forwarding/routes.ts";
export { createGateway, type Gateway } from "../gateway.ts";
export type { CallRecord, GatewayOptions } from "../options.ts";
