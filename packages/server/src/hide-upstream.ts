import { fromJson, type JsonObject, type Registry } from "@bufbuild/protobuf";
import { AnySchema } from "@bufbuild/protobuf/wkt";
import { ConnectError, type Interceptor } from "@connectrpc/connect";
import { GRPC_STATUS } from "../../protocol/src/index.ts";
import { knownTypes } from "./known-types.ts";
import { mapErrors } from "./map-errors.ts";

/**
 * An upstream's error holds its headers, and quotes them if the answer was not of its protocol, as with a redirect's target. That
 * is for the relay's author, whose interceptors see it, and not for the relay's caller. Only a recent Connect leaves the
 * metadata out by itself.
 */
export function hideUpstream(types: Registry | undefined): Interceptor {
  return mapErrors((reason, method) => {
    if (!(reason instanceof ConnectError && reason.isWireError)) return reason;
    const { cause, code, rawMessage } = reason;
    const isForeign = cause instanceof Response && !cause.headers.has(GRPC_STATUS);
    const message = isForeign ? `HTTP ${cause.status} from an upstream server; check its logs` : rawMessage;
    let known: Registry | undefined;
    const typesOf = (): Registry => (known ??= knownTypes([method], types && [types]));
    const details = reason.details.flatMap((detail) => withBytes(detail, typesOf));
    return Object.assign(new ConnectError(message, code), { details });
  });
}

type Detail = ConnectError["details"][number];

/** A detail that came over REST is JSON alone. Unless its type is known it is left out, or it would go on as an empty message. */
function withBytes(detail: Detail, typesOf: () => Registry): Detail[] {
  if ("desc" in detail || detail.value.length > 0 || !Object.keys(Object(detail.debug)).length) return [detail];
  try {
    const json = { ...(detail.debug as JsonObject), "@type": `/${detail.type}` };
    return [{ ...detail, value: fromJson(AnySchema, json, { registry: typesOf(), ignoreUnknownFields: true }).value }];
  } catch {
    return [];
  }
}
