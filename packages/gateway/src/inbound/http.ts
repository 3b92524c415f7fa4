import type { IncomingMessage, ServerResponse } from "node:http";
import { Code, ConnectError } from "@connectrpc/connect";
import {
  type ContentType,
  createBase64Decoder,
  encodeFieldsFrame,
  type Fields,
  responseFormat,
  UNBUFFERED_HEADERS,
} from "../../../protocol/src/index.ts";
import type { AcceptedCall } from "../forwarding/active-calls.ts";
import type { InboundCall } from "../forwarding/inbound-call.ts";
import { requestMetadata } from "./metadata.ts";

/** nginx fails a response whose headers pass 4 KiB, so a larger trailers-only reply goes in the body. */
const trailersOnlyBytes = 2048;

export interface HttpCall {
  request: IncomingMessage;
  response: ServerResponse;
  type: ContentType;
  /** The CORS headers for a response with these header names. */
  expose(names: string[]): Fields;
}

/** Serves one gRPC-Web request. */
export function serveHttp(http: HttpCall, accept: (inbound: InboundCall) => AcceptedCall): void {
  const { request, response, type } = http;
  // The caller can leave while its origin is being checked.
  if (request.socket.destroyed) return;
  const { call, open } = accept(inboundCall(http));
  response.on("close", () => call.cancel());
  response.on("drain", () => call.resume());

  if (request.readableEnded) {
    call.fail(
      new ConnectError("The request's body was already read. Put the gateway before body parsers.", Code.Internal),
    );
  }
  open(requestMetadata(request));

  const write = (bytes: Uint8Array): void => {
    if (!call.write(bytes)) request.pause();
  };
  const receive = type.text ? createBase64Decoder(write) : write;
  request.on("data", (chunk: Buffer) => {
    try {
      receive(chunk);
    } catch (error) {
      call.fail(error);
    }
  });
  // An HTTP/2 request that is reset also ends, and must not look complete to the backend.
  request.on("end", () => (request.aborted ? call.cancel() : call.end()));
}

function inboundCall({ request, response, type, expose }: HttpCall): InboundCall {
  const { text, contentType } = responseFormat(type, request.headers.accept);
  const encode = (bytes: Uint8Array): Uint8Array | string =>
    text ? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("base64") : bytes;

  function setHeaders(metadata: Fields): void {
    // As metadata this name means nothing, but a browser would try to decompress the body.
    const fields = metadata.filter(([name]) => name !== "content-encoding");
    const cors = expose(fields.map(([name]) => name));
    // The server around the gateway may have set CORS headers already, and browsers reject doubled ones.
    for (const [name] of cors) if (name !== "vary") response.removeHeader(name);
    for (const [name, value] of [...fields, ...cors, ...UNBUFFERED_HEADERS]) addHeader(response, name, value);
    response.setHeader("content-type", contentType);
  }

  return {
    headers(metadata) {
      setHeaders(metadata);
      response.writeHead(200);
      response.flushHeaders();
    },
    write: (frames) => response.write(encode(frames)),
    end(trailers) {
      const frame = encodeFieldsFrame(trailers);
      const inHeaders = !response.headersSent && frame.length <= trailersOnlyBytes;
      if (!response.headersSent) setHeaders(inHeaders ? trailers : []);
      response.end(inHeaders ? "" : encode(frame));
      // Discards the rest of the request: a browser reads no response until it has sent all of it.
      request.resume();
    },
    cut: () => response.destroy(),
    resume: () => request.resume(),
  };
}

/** Metadata that HTTP does not allow is left out, so that it cannot take the response with it. */
function addHeader(response: ServerResponse, name: string, value: string): void {
  if (!/^[\w.!#$%&'*+^`|~-]+$/.test(name) || /[^\t -~\x80-\xff]/.test(value)) return;
  const before = [response.getHeader(name) ?? []].flat().map(String);
  // Joined, because an HTTP/2 response throws on some repeated names. Cookies alone cannot be.
  response.setHeader(name, name === "set-cookie" ? [...before, value] : [...before, value].join(", "));
}
