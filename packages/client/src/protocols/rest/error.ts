import { Code, ConnectError } from "@connectrpc/connect";
import type { JsonTypes } from "../../../../codec/src/index.ts";
import { codeOfName } from "../../../../protocol/src/index.ts";
import { addDetails } from "./details.ts";

/**
 * Reads a google.rpc.Status, or gives nothing if the JSON is none. A stream has it under `error`, and so has Google's own
 * form, whose `code` is HTTP's and whose `status` is the name of gRPC's.
 */
export function errorIn(json: unknown, trailer: Headers, types: JsonTypes | undefined): ConnectError | undefined {
  const outer = Object(Array.isArray(json) ? json[0] : json);
  const { code, status, message, details } = typeof outer.error === "object" ? Object(outer.error) : outer;
  const named = typeof status === "string" && codeOfName(status.toLowerCase().replace("cancelled", "canceled"));
  const found = named || (Number.isInteger(code) && code > 0 && code <= Code.Unauthenticated && code);
  if (!found) return undefined;
  const error = new ConnectError(typeof message === "string" ? message : "", found, trailer);
  // Keeps a Connect server that rethrows the error from passing on the upstream's metadata as its own.
  error.isWireError = true;
  if (Array.isArray(details)) addDetails(error, details, types);
  return error;
}
