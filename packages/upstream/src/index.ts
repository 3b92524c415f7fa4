export { ConnectionPool } from "./connection-pool.ts";
export { brokenFrames } from "./errors.ts";
export { hopByHop, rawFields, requestHeaders } from "./metadata.ts";
export { type Backend, parseTarget } from "./target.ts";
export { UpstreamCall } from "./upstream-call.ts";
