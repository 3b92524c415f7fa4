import type { IncomingMessage } from "node:http";
import { Code, ConnectError } from "@connectrpc/connect";
import {
  type ContentType,
  createBase64Decoder,
  encodeFieldsFrame,
  type Fields,
  responseFormat,
  UNBUFFERED_HEADERS,
} from "../../../../protocol/src/index.ts";
import type { Dialect } from "./dialect.ts";

/** nginx fails a response whose headers pass 4 KiB, so a larger trailers-only reply goes in the body. */
const trailersOnlyBytes = 2048;

export function grpcWebDialect(request: IncomingMessage, type: ContentType): Dialect {
  const { text, contentType } = responseFormat(type, request.headers.accept);
  const encode = (bytes: Uint8Array): Uint8Array =>
    text ? Buffer.from(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("base64"), "latin1") : bytes;

  return {
    metadata(given) {
      refuseEncoded(request, "Compress each message instead, with grpc-encoding.");
      return given;
    },
    request: { pipe: (write) => (type.text ? createBase64Decoder(write) : write) },
    respond(answer) {
      let hasBegun = false;
      function headers(metadata: Fields): void {
        hasBegun = true;
        answer.head(200, [...withoutEncoding(metadata), ...UNBUFFERED_HEADERS, ["content-type", contentType]]);
      }
      return {
        headers,
        write: (frames) => answer.write(encode(frames)),
        end(trailers) {
          const frame = encodeFieldsFrame(trailers);
          const inHeaders = !hasBegun && frame.length <= trailersOnlyBytes;
          if (!hasBegun) headers(inHeaders ? trailers : []);
          answer.end(inHeaders ? undefined : encode(frame));
        },
      };
    },
  };
}

/** As metadata this name means nothing, but a browser would try to decompress the body. */
export function withoutEncoding(metadata: Fields): Fields {
  return metadata.filter(([name]) => name !== "content-encoding");
}

export function refuseEncoded({ headers }: IncomingMessage, advice: string): void {
  if (/^(?:identity)?$/i.test(headers["content-encoding"] ?? "")) return;
  throw new ConnectError(`The request has a content-encoding. ${advice}`, Code.Unimplemented);
}
