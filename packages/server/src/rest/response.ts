import {
  type DescMessage,
  fromBinary,
  type JsonObject,
  type JsonValue,
  type Registry,
  toJson,
} from "@bufbuild/protobuf";
import { reflect } from "@bufbuild/protobuf/reflect";
import { AnySchema } from "@bufbuild/protobuf/wkt";
import { Code, ConnectError } from "@connectrpc/connect";
import {
  DETAIL_BYTES,
  encodeBase64,
  type Fields,
  httpStatusOf,
  jsonBytes,
  statusError,
  toHeaders,
  UNBUFFERED_HEADERS,
} from "../../../protocol/src/index.ts";
import { prefixedHeaders } from "./metadata.ts";
import type { RestMatch } from "./routes.ts";

/** An HTTP response that is being written. */
export interface HttpAnswer {
  head(status: number, headers: Fields): void;
  write(bytes: Uint8Array): void;
  end(last?: Uint8Array): void;
  /** Drops the connection, when nothing else can tell of a failure. */
  cut(): void;
}

/** Takes the parts of a gRPC response, and answers in another protocol. If `message` throws, `end` must follow. */
export interface Responder {
  headers(metadata: Fields): void;
  message(payload: Uint8Array): void;
  end(trailers: Fields): void;
}

/** A response message as it is to be sent. */
type Content = { json: JsonValue } | { contentType: string; data: Uint8Array };

/** Answers as grpc-gateway does. The HTTP status waits for the first message, or in a unary call for the outcome. */
export function createRestResponder(match: RestMatch, answer: HttpAnswer): Responder {
  const isStream = /^(?:server|bidi)/.test(match.route.method.methodKind);
  let metadata: Fields = [];
  let first: Content | undefined;

  function head(status: number, content: Content | undefined, more: Fields): void {
    const type =
      content && ("json" in content ? "application/json" : content.contentType || "application/octet-stream");
    answer.head(status, [
      ...(type ? [["content-type", type] as Fields[number]] : []),
      ["x-content-type-options", "nosniff"],
      ...more,
    ]);
  }

  return {
    headers(fields) {
      metadata = fields;
    },
    message(payload) {
      if (first && !isStream) throw new ConnectError("The server sent more than one message.", Code.Unimplemented);
      const content = contentOf(payload, match);
      if (!first && isStream) head(200, content, [...prefixedHeaders(metadata), ...UNBUFFERED_HEADERS]);
      first ??= content;
      if (isStream) answer.write("json" in content ? jsonBytes({ result: content.json }, "\n") : content.data);
    },
    end(trailers) {
      const missing =
        !first && !isStream ? new ConnectError("The server sent no message.", Code.Unimplemented) : undefined;
      const error = statusError(toHeaders(trailers)) ?? missing;
      const status = error && restErrorBody(error, match.detailTypes);
      const content = status ? { json: isStream ? { error: status } : status } : isStream ? undefined : first;
      if (!isStream || !first) head(httpStatusOf(error?.code ?? 0), content, prefixedHeaders(metadata, trailers));
      if (error && isStream && first && "data" in first) answer.cut();
      else answer.end(content && ("json" in content ? jsonBytes(content.json, isStream ? "\n" : "") : content.data));
    },
  };
}

function contentOf(payload: Uint8Array, { route: { method, responseBody }, registry }: RestMatch): Content {
  try {
    const message = fromBinary(method.output, payload);
    const whole = reflect(method.output, message);
    const body = responseBody?.fieldKind === "message" ? whole.get(responseBody) : responseBody ? undefined : whole;
    if (body?.desc.typeName === "google.api.HttpBody") return body.message as unknown as Content;
    const json = jsonOf(body ?? whole, registry);
    return { json: body || !responseBody ? json : (Object(json)[responseBody.jsonName] ?? null) };
  } catch (error) {
    const reason = ConnectError.from(error).rawMessage;
    throw new ConnectError(
      `The response cannot be written as JSON (${reason}). Check the server's schema.`,
      Code.Internal,
    );
  }
}

function jsonOf(
  { desc, message }: Pick<ReturnType<typeof reflect>, "desc" | "message">,
  registry: Registry,
): JsonValue {
  const json = toJson(desc, message, { alwaysEmitImplicit: true, registry });
  addNulls(json, desc, registry);
  return json;
}

/** grpc-gateway writes an unset field as `null`. For a google.protobuf.Value that would be a value, so it is left out. */
function addNulls(json: JsonValue, desc: DescMessage | undefined, registry: Registry): void {
  const object = json as JsonObject;
  if (desc?.typeName === AnySchema.typeName) desc = registry.getMessage(`${object["@type"]}`.replace(/.*\//, ""));
  if (!desc || desc.typeName.startsWith("google.protobuf.")) return;
  for (const field of desc.fields) {
    const { jsonName, message } = field;
    if (Object.hasOwn(object, jsonName)) {
      const value = object[jsonName];
      if (message)
        for (const item of field.fieldKind === "message" ? [value] : Object.values(value as object))
          addNulls(item, message, registry);
    } else if (
      !field.oneof &&
      !field.proto.proto3Optional &&
      !/^google\.protobuf\.(?:Null)?Value$/.test(`${(message ?? field.enum)?.typeName}`)
    ) {
      object[jsonName] = null;
    }
  }
}

/** An error as a google.rpc.Status. A detail whose type is not known keeps its bytes. */
function restErrorBody({ code, rawMessage, details }: ConnectError, registry: Registry): JsonObject {
  const written = details.flatMap((detail): JsonValue[] => {
    if (!("type" in detail)) return [];
    const any = { $typeName: AnySchema.typeName, typeUrl: `type.googleapis.com/${detail.type}`, value: detail.value };
    try {
      return [jsonOf({ desc: AnySchema, message: any }, registry)];
    } catch {
      return [{ "@type": any.typeUrl, [DETAIL_BYTES]: encodeBase64(detail.value) }];
    }
  });
  return { code, message: rawMessage, details: written };
}
