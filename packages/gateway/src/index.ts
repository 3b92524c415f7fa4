export type { CorsOptions } from "../../protocol/src/index.ts";
export { createGateway, type Gateway } from "./gateway.ts";
export type { GatewayOptions } from "./options.ts";
export type { Backends } from "./routes.ts";
export type { Backend } from "./target.ts";
