import { Code, ConnectError } from "@connectrpc/connect";
import type { Fields } from "../shared/fields.ts";
import { parseDetails } from "./details.ts";
import { percentDecode, percentEncode } from "./percent.ts";

/** The field that holds a call's outcome. */
export const GRPC_STATUS = "grpc-status";

/** The error that `fields` report, or `undefined` if their `grpc-status` is OK. A missing or invalid one is an error. */
export function statusError(fields: Headers): ConnectError | undefined {
  const status = fields.get(GRPC_STATUS);
  // A proxy may repeat the field, which `Headers` joins with commas.
  const code = Number(/^(\d+)(, \1)*$/.exec(`${status}`)?.[1]);
  if (code === 0) return undefined;
  const text = percentDecode(fields.get("grpc-message") ?? "");
  const error =
    code <= Code.Unauthenticated
      ? new ConnectError(text, code, fields)
      : new ConnectError(`invalid grpc-status "${status}"${text && `: ${text}`}`, Code.Unknown, fields);
  error.details = parseDetails(fields.get("grpc-status-details-bin") ?? "");
  // Keeps a Connect server that rethrows the error from passing on the upstream's metadata as its own.
  error.isWireError = true;
  return error;
}

/** The fields that report an outcome, for headers or for `formatTrailers`. Code 0 is success. */
export function statusFields(code: Code | 0, message = ""): Fields {
  const fields: Fields = [[GRPC_STATUS, `${code}`]];
  if (message) fields.push(["grpc-message", percentEncode(message)]);
  return fields;
}

/** The code for a response that has no `grpc-status`, by gRPC's http-grpc-status-mapping.md. */
export function codeFromHttpStatus(status: number): Code {
  if (status === 400) return Code.Internal;
  if (status === 401) return Code.Unauthenticated;
  if (status === 403) return Code.PermissionDenied;
  if (status === 404) return Code.Unimplemented;
  return status === 429 || status === 502 || status === 503 || status === 504 ? Code.Unavailable : Code.Unknown;
}
