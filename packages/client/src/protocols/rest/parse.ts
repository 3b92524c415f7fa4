import { Code, ConnectError } from "@connectrpc/connect";
import {
  createJsonSplitter,
  GRPC_STATUS,
  jsonIn,
  METADATA_PREFIX,
  mediaType,
  REST_TRAILER_PREFIX,
} from "../../../../protocol/src/index.ts";
import type { Attempt, Payload, ResponseParser } from "../../call/protocol.ts";
import type { JsonSpec, ParsedMessage } from "../../json/json-spec.ts";
import type { WireResponse } from "../../wires/wire.ts";
import { foreignResponse, takePrefixed } from "../foreign-response.ts";
import { wholeBody } from "../whole-body.ts";
import { errorIn } from "./error.ts";
import type { RestResponse } from "./send.ts";

type Metadata = Pick<ResponseParser, "header" | "trailer">;

export function parse(response: WireResponse, { channel, spec }: Attempt): ResponseParser {
  const { binding, url } = response as RestResponse;
  const { types } = spec as unknown as JsonSpec;
  const status = response.http?.status as number;
  const contentType = response.header.get("content-type");
  const isJson = /[/+](?:json|x-ndjson)$/.test(mediaType(contentType));
  const foreign = (): ConnectError => foreignResponse(response, url, "REST");

  const header = new Headers(response.header);
  const metadata = { header, trailer: takePrefixed(header, REST_TRAILER_PREFIX) };
  for (const [name, value] of takePrefixed(header, METADATA_PREFIX)) {
    if (name !== "content-type") header.set(name, value);
  }

  if (status >= 400 && isJson) {
    return wholeBody(metadata, undefined, (bytes) => {
      throw errorIn(jsonIn(bytes), metadata.trailer, types) ?? foreign();
    });
  }
  const hasFailed = status < 200 || status >= 300 || Number(header.get(GRPC_STATUS)) > 0;
  // Some servers call a response plain text when nothing has named its type, as with an empty stream.
  const isReadable = isJson || binding.rawResponse || /^(?:|text\/plain)$/.test(mediaType(contentType));
  if (hasFailed || !isReadable) throw foreign();

  /** Puts what was the body in its place in the response. */
  function message(json: unknown): Payload {
    const parsed: ParsedMessage = { json: binding.responseBody ? { [binding.responseBody]: json } : json };
    return { payload: parsed as never };
  }
  const raw = (data: Uint8Array): Payload => message({ contentType, data: new Uint8Array(data) });

  if (spec.methodKind !== "server_streaming") {
    return wholeBody(metadata, channel.readMaxBytes, (bytes) => {
      if (binding.rawResponse) return raw(bytes);
      const hasNoBody = status === 204 || binding.verb === "HEAD";
      return message(hasNoBody ? (binding.responseBody ? null : {}) : parseValue(bytes));
    });
  }
  if (!binding.rawResponse) return parseStream(metadata, channel.readMaxBytes, message, types);
  // Such a stream has no framing, so a message is whatever has come.
  const chunks: Payload[] = [];
  return { ...metadata, push: (chunk) => chunk.length && chunks.push(raw(chunk)), next: () => chunks.pop(), end() {} };
}

function parseValue(bytes: Uint8Array): unknown {
  return JSON.parse(new TextDecoder("utf-8", { fatal: true }).decode(bytes));
}

/** Reads grpc-gateway's lines of `{"result": …}` and `{"error": …}`, or Envoy's bare messages, in an array or in lines. */
function parseStream(
  metadata: Metadata,
  readMaxBytes: number,
  message: (json: unknown) => Payload,
  types: JsonSpec["types"],
): ResponseParser {
  const values = createJsonSplitter(readMaxBytes);
  /** The first value tells. */
  let isWrapped: boolean | undefined;
  return {
    ...metadata,
    push: values.push,
    end: values.end,
    next() {
      const bytes = values.next();
      if (!bytes) return undefined;
      const json = parseValue(bytes);
      const { result, error } = Object(json);
      const only = `${Object.keys(Object(json))}`;
      isWrapped ??= !values.isArray && (only === "result" || only === "error");
      // Google's own servers end an array with an error that has the name of its code.
      if (only === "error" && (isWrapped || typeof error?.status === "string")) {
        throw errorIn(error, metadata.trailer, types) ?? new ConnectError("the server sent an error", Code.Unknown);
      }
      if (isWrapped && result === undefined) throw new Error("a line has neither a result nor an error");
      return message(isWrapped ? result : json);
    },
  };
}
