import { Code, ConnectError, type Interceptor } from "@connectrpc/connect";
import { mapErrors } from "../map-errors.ts";

/**
 * The router hides whatever is not a `ConnectError` behind "internal error". That suits a server, but the author of a
 * mock needs to see the failed assertion or the typo.
 */
export const revealErrors: Interceptor = mapErrors((reason, { name }) =>
  reason instanceof ConnectError ? reason : new ConnectError(`The mock of ${name} threw ${reason}`, Code.Internal),
);
