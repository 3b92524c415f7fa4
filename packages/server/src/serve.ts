import type { ContextValues } from "@connectrpc/connect";
import { type UniversalHandler, universalServerRequestFromFetch } from "@connectrpc/connect/protocol";
import {
  createBase64Decoder,
  encodeBase64,
  parseContentType,
  responseFormat,
  UNBUFFERED_HEADERS,
} from "../../protocol/src/index.ts";
import { followRequest, toBodyStream } from "./body-stream.ts";

/** Runs one request through one of the router's methods, and translates the text format, which the router lacks. */
export async function serve(
  handler: UniversalHandler,
  request: Request,
  contextValues?: ContextValues,
): Promise<Response> {
  const call = followRequest(request);
  const incoming = { ...universalServerRequestFromFetch(request, {}), signal: call.signal, contextValues };
  const type = parseContentType(request.headers.get("content-type"));
  const format = type?.web ? responseFormat(type, request.headers.get("accept")) : undefined;
  if (type?.web) {
    incoming.header = new Headers(request.headers);
    incoming.header.set("content-type", `application/grpc-web+${type.codec}`);
    if (type.text) incoming.body = decodeText(incoming.body as AsyncIterable<Uint8Array>);
  }

  const { status, header, body } = await handler(incoming);
  const headers = new Headers(header);
  if (format && body) headers.set("content-type", format.contentType);
  if (handler.method.methodKind !== "unary")
    for (const [name, value] of UNBUFFERED_HEADERS) headers.append(name, value);
  return new Response(body && toBodyStream(body, call, format?.text ? encodeText : undefined), { status, headers });
}

async function* decodeText(body: AsyncIterable<Uint8Array>): AsyncIterable<Uint8Array> {
  const decoded: Uint8Array[] = [];
  const decode = createBase64Decoder((bytes) => decoded.push(bytes));
  for await (const chunk of body) {
    decode(chunk);
    yield* decoded.splice(0);
  }
}

function encodeText(chunk: Uint8Array): Uint8Array {
  return new TextEncoder().encode(encodeBase64(chunk));
}
