import { ConnectError, type Interceptor } from "@connectrpc/connect";
import { GRPC_STATUS } from "../../protocol/src/index.ts";
import { mapErrors } from "./map-errors.ts";

/**
 * A channel's error about an answer that is not gRPC-Web quotes its headers, such as a redirect's target. That is for the
 * relay's author, whose interceptors see it, and not for the relay's caller.
 */
export const hideUpstream: Interceptor = mapErrors((reason) => {
  if (!(reason instanceof ConnectError && reason.isWireError)) return reason;
  const { cause, code } = reason;
  if (!(cause instanceof Response) || cause.headers.has(GRPC_STATUS)) return reason;
  return new ConnectError(`HTTP ${cause.status} from an upstream server; check its logs`, code);
});
