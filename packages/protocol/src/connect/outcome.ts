// How the Connect protocol reports an outcome. It is JSON, whatever the codec of the messages.
import { Code, ConnectError } from "@connectrpc/connect";
import { encodeBase64 } from "../shared/base64.ts";
import { fromByteString } from "../shared/bytes.ts";
import { codeOfName, nameOfCode } from "../shared/code-names.ts";
import type { Fields } from "../shared/fields.ts";
import { jsonBytes, jsonIn } from "../shared/json-bytes.ts";

/** The bit of a frame's first byte that marks the end of a stream. */
export const CONNECT_END_FLAG = 0x02;

/** Reads an error, whatever it lacks. `fallback` is for a code that is missing or unknown. */
export function errorFromJson(json: unknown, fallback: Code, metadata: Headers): ConnectError {
  const { code, message, details } = Object(json);
  const error = new ConnectError(typeof message === "string" ? message : "", codeOfName(code) ?? fallback, metadata);
  for (const detail of Array.isArray(details) ? details : []) {
    try {
      const value = fromByteString(atob(detail.value.replace(/-/g, "+").replace(/_/g, "/")));
      error.details.push({ type: detail.type.split("/").pop(), value, debug: detail.debug });
    } catch {
      // A damaged detail is left out, so that it cannot hide the error.
    }
  }
  // Keeps a Connect server that rethrows the error from passing on the upstream's metadata as its own.
  error.isWireError = true;
  return error;
}

/** Only for an error that was read from a wire, whose details are bytes. */
export function errorToJson({ code, rawMessage, details }: ConnectError): object {
  const encoded = details.flatMap((detail) =>
    "type" in detail ? [{ type: detail.type, value: encodeBase64(detail.value).replace(/=+$/, "") }] : [],
  );
  return { code: nameOfCode(code), message: rawMessage || undefined, details: encoded.length ? encoded : undefined };
}

/** Reads the frame that ends a stream: its metadata into `trailer`, and its error, if it has one. */
export function parseEndStream(payload: Uint8Array, trailer: Headers): ConnectError | undefined {
  const json = jsonIn(payload);
  if (!json || typeof json !== "object" || Array.isArray(json)) {
    throw new ConnectError(
      "the stream's end is not a JSON object; check that no proxy rewrites the body",
      Code.Internal,
    );
  }
  const { metadata, error } = json as { metadata?: object; error?: unknown };
  for (const [name, values] of Object.entries(metadata ?? {})) {
    try {
      for (const value of [values].flat()) trailer.append(name, value);
    } catch {
      // What HTTP does not allow is skipped, so that it cannot hide the outcome beside it.
    }
  }
  return error == null ? undefined : errorFromJson(error, Code.Unknown, trailer);
}

export function formatEndStream(error: ConnectError | undefined, trailers: Fields): Uint8Array {
  const metadata: Record<string, string[]> = Object.create(null);
  for (const [name, value] of trailers) metadata[name] = [...(metadata[name] ?? []), value];
  return jsonBytes({ error: error && errorToJson(error), metadata: trailers.length ? metadata : undefined });
}
