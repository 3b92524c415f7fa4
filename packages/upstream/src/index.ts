export { ByteQueue } from "./byte-queue.ts";
export { ConnectionPool } from "./connection-pool.ts";
export { brokenFrames } from "./errors.ts";
export type { Demand } from "./http2/receive-window.ts";
export { fieldValue, hopByHop } from "./metadata.ts";
export { type Metadata, RequestHead } from "./request-head.ts";
export { type Backend, type BackendTls, parseTarget } from "./target.ts";
export { UpstreamCall } from "./upstream-call.ts";
