export type { CorsOptions } from "../../../protocol/src/index.ts";
export { createHandler, type HandlerOptions } from "../handler.ts";
