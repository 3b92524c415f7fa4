import type { JsonDecoder, JsonEncoder, JsonTypes } from "../../../codec/src/index.ts";
import type { HttpRule } from "../../../protocol/src/index.ts";
import type { MethodSpec } from "../call/method-spec.ts";

/** A binding, with what a client that has no descriptors must know of the fields that it names. */
export interface HttpBinding extends HttpRule {
  /** The JSON names on the way to a field, by its path, where they are not its names in lowerCamelCase. */
  jsonNames?: Record<string, string[]>;
  /** The body of the request, or of the response, is a google.api.HttpBody. */
  rawRequest?: boolean;
  rawResponse?: boolean;
}

/** A method's messages as JSON values, and its routes. */
export interface JsonMethod {
  request: JsonEncoder;
  response: JsonDecoder;
  http?: HttpBinding[];
}

/** A message that a protocol has had to parse, which saves doing that twice. */
export interface ParsedMessage {
  json: unknown;
}

export type JsonSpec = Pick<MethodSpec, "codec" | "encode" | "decode"> & JsonMethod & { types: JsonTypes | undefined };

const encoder = /*@__PURE__*/ new TextEncoder();
const decoder = /*@__PURE__*/ new TextDecoder("utf-8", { fatal: true });

export function jsonSpec<Method extends JsonMethod>(method: Method, types: JsonTypes | undefined): Method & JsonSpec {
  return {
    ...method,
    types,
    codec: "json",
    encode: (init) => encoder.encode(JSON.stringify(method.request(init, { types }))),
    decode: (message: Uint8Array | ParsedMessage) =>
      method.response("json" in message ? message.json : JSON.parse(decoder.decode(message)), types),
  };
}
