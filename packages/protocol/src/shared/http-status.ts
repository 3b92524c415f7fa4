import type { Code } from "@connectrpc/connect";

/** By code, as google/rpc/code.proto and the Connect protocol both have them. */
const statuses = [200, 499, 500, 400, 504, 404, 409, 403, 429, 400, 409, 400, 501, 500, 503, 500, 401];

/** The HTTP status of an outcome, in the protocols that give it one. */
export function httpStatusOf(code: Code | 0): number {
  return statuses[code];
}
