import { Code, type ConnectError } from "@connectrpc/connect";
import { encodeBase64 } from "../../../protocol/src/index.ts";
import type { MethodSpec } from "../call/method-spec.ts";
import { snapshot } from "../call/snapshot.ts";
import { explain } from "../errors.ts";
import { isFields, withFields } from "./fields.ts";

/** A request as it was at one moment. */
export interface FixedRequest {
  /** The same for two requests exactly if they say the same to the server. */
  text: string;
  /** Gives a copy that no edit of the original reaches, or throws why the request cannot be sent. */
  read(): object;
}

/**
 * Takes a request's own encoding for its text, as only the encoder knows which values are defaults, which properties
 * are fields, and what `1` is in a field of 64 bits.
 */
export function fixRequest({ name, codec, encode }: MethodSpec, request: unknown = {}): FixedRequest {
  try {
    const copy = ordered(snapshot(request, encode), []) as object;
    const bytes = encode(copy);
    return { text: codec ? new TextDecoder().decode(bytes) : encodeBase64(bytes), read: () => copy };
  } catch (cause) {
    // Options are made during a render, which a wrong value from a form must not bring down.
    const error: ConnectError = explain(cause, Code.Internal, `cannot encode the request of ${name}`);
    return {
      text: error.message,
      read() {
        throw error;
      },
    };
  }
}

/** Copies a value without the two things that an encoder passes on and that mean nothing: a map's order, and a NaN's bits. */
function ordered(value: unknown, parents: unknown[]): unknown {
  if (Number.isNaN(value)) return Number.NaN;
  if (typeof value !== "object" || parents.includes(value)) return value;
  const path = [...parents, value];
  if (Array.isArray(value)) return value.map((item) => ordered(item, path));
  if (!isFields(value)) return value;
  const names = Object.keys(value).sort();
  return withFields(
    value,
    names.map((name) => [name, ordered(value[name], path)]),
  );
}
