import { ConnectError, type Interceptor } from "@connectrpc/connect";
import { GRPC_STATUS } from "../../protocol/src/index.ts";
import { mapErrors } from "./map-errors.ts";

/**
 * An upstream's error holds its headers, and quotes them if the answer was not gRPC-Web, as with a redirect's target. That
 * is for the relay's author, whose interceptors see it, and not for the relay's caller. Only a recent Connect leaves the
 * metadata out by itself.
 */
export const hideUpstream: Interceptor = mapErrors((reason) => {
  if (!(reason instanceof ConnectError && reason.isWireError)) return reason;
  const { cause, code, rawMessage, details } = reason;
  const isForeign = cause instanceof Response && !cause.headers.has(GRPC_STATUS);
  const message = isForeign ? `HTTP ${cause.status} from an upstream server; check its logs` : rawMessage;
  return Object.assign(new ConnectError(message, code), { details });
});
