// The Connect protocol in binary, whose messages need no schema to pass.
import type { IncomingMessage } from "node:http";
import { Code, ConnectError } from "@connectrpc/connect";
import {
  COMPRESSED_FLAG,
  CONNECT_END_FLAG,
  CONNECT_TIMEOUT,
  connectContentType,
  encodeFrame,
  errorToJson,
  type Fields,
  formatEndStream,
  formatTimeout,
  httpStatusOf,
  jsonBytes,
  PREFIX_BYTES,
  statusError,
  TRAILER_PREFIX,
  toHeaders,
  UNBUFFERED_HEADERS,
} from "../../../../protocol/src/index.ts";
import type { HttpAnswer } from "../../../../server/src/index.ts";
import { fieldValue, type Metadata } from "../../../../upstream/src/index.ts";
import type { Dialect, RequestReader, ResponseWriter } from "./dialect.ts";
import { refuseEncoded, withoutEncoding } from "./grpc-web.ts";
import { byMessage } from "./whole-messages.ts";

/** A stream's frames are gRPC's, but for the last. */
export function connectStreamDialect(request: IncomingMessage): Dialect {
  return {
    metadata(given) {
      refuseEncoded(request, "Compress each message instead, with connect-content-encoding.");
      return grpcMetadata(
        given,
        given.get("connect-content-encoding")?.[0],
        given.get("connect-accept-encoding")?.join(),
      );
    },
    request: { pipe: (write) => write },
    respond: respondWithStream,
  };
}

export function connectUnaryDialect({ headers }: IncomingMessage, readMaxBytes: number): Dialect {
  const encoding = headers["content-encoding"];
  const length = headers["content-length"];
  // With its length known, the message can flow through as it comes.
  const request: RequestReader = length
    ? {
        pipe(write) {
          const prefix = Buffer.alloc(PREFIX_BYTES, flagsOf(encoding, Number(length)));
          prefix.writeUInt32BE(Math.min(Number(length), 2 ** 32 - 1), 1);
          write(prefix);
          return write;
        },
      }
    : { maxBytes: readMaxBytes, framesOf: (body) => [encodeFrame(body, flagsOf(encoding, body.length))] };
  return { metadata: (given) => grpcMetadata(given, encoding), request, respond: respondWithOne };
}

export function connectGetDialect(query: URLSearchParams): Dialect {
  const encoding = query.get("compression") ?? undefined;
  function framesOf(): Uint8Array[] {
    const text = query.get("message");
    const isBase64 = query.get("base64") === "1";
    if (text === null || (isBase64 && !/^[\w+/-]*={0,2}$/.test(text))) {
      throw new ConnectError("The query must have the message, in base64url.", Code.InvalidArgument);
    }
    const message = Buffer.from(text, isBase64 ? "base64url" : "utf8");
    return [encodeFrame(message, flagsOf(encoding, message.length))];
  }
  return {
    metadata: (given) => grpcMetadata(given, encoding),
    request: { maxBytes: 0, framesOf },
    respond: respondWithOne,
  };
}

/** An empty message is never compressed. */
function flagsOf(encoding: string | undefined, length: number): number {
  return encoding && encoding !== "identity" && length > 0 ? COMPRESSED_FLAG : 0;
}

/** The backend inflates what the caller has compressed, and may answer in kind. */
function grpcMetadata(given: Metadata, encoding: string | undefined, accepted = encoding ?? "identity"): Metadata {
  const timeout = given.get(CONNECT_TIMEOUT)?.join();
  const version = given.get("connect-protocol-version")?.join() ?? "1";
  if (version !== "1") throw new ConnectError("connect-protocol-version must be 1.", Code.InvalidArgument);
  if (timeout !== undefined && !/^\d{1,10}$/.test(timeout)) {
    throw new ConnectError(`${CONNECT_TIMEOUT} must be at most ten digits.`, Code.InvalidArgument);
  }
  const metadata: Metadata = new Map(
    [...given].filter(([name]) => !/^(?:connect-|grpc-encoding$|content-type$)/.test(name)),
  );
  if (timeout) metadata.set("grpc-timeout", [formatTimeout(Number(timeout)) as string]);
  if (encoding) metadata.set("grpc-encoding", [encoding]);
  return metadata.set("grpc-accept-encoding", [accepted]);
}

function withoutGrpc(fields: Fields): Fields {
  return withoutEncoding(fields).filter(([name]) => !/^grpc-(?:status.*|message|encoding|accept-encoding)$/.test(name));
}

function respondWithStream(answer: HttpAnswer): ResponseWriter {
  let hasBegun = false;
  function headers(metadata: Fields): void {
    hasBegun = true;
    const encoding = fieldValue(metadata, "grpc-encoding") ?? "identity";
    answer.head(200, [
      ...withoutGrpc(metadata),
      ...UNBUFFERED_HEADERS,
      ...(encoding === "identity" ? [] : ([["connect-content-encoding", encoding]] satisfies Fields)),
      ["content-type", connectContentType({ stream: true, codec: "proto" })],
    ]);
  }
  return {
    headers,
    write: (frames) => answer.write(frames),
    end(trailers) {
      if (!hasBegun) headers([]);
      answer.end(
        encodeFrame(formatEndStream(statusError(toHeaders(trailers)), withoutGrpc(trailers)), CONNECT_END_FLAG),
      );
    },
  };
}

/** The HTTP status tells the outcome, so the message waits for that. */
function respondWithOne(answer: HttpAnswer): ResponseWriter {
  let metadata: Fields = [];
  let only: { payload: Uint8Array; isCompressed: boolean } | undefined;
  return byMessage(true, {
    headers: (fields) => (metadata = fields),
    message(payload, isCompressed) {
      if (only) throw new ConnectError("The method answers with a stream. Call it as one.", Code.Unimplemented);
      only = { payload, isCompressed };
    },
    end(trailers) {
      const missing = only ? undefined : new ConnectError("The backend sent no message.", Code.Unimplemented);
      const error = statusError(toHeaders(trailers)) ?? missing;
      const fields: Fields = [
        ...withoutGrpc(metadata),
        ...withoutGrpc(trailers).map(([name, value]): Fields[number] => [
          name === "set-cookie" ? name : TRAILER_PREFIX + name,
          value,
        ]),
        ["content-type", connectContentType({ stream: false, codec: error ? "json" : "proto" })],
      ];
      if (!error && only?.isCompressed) fields.push(["content-encoding", fieldValue(metadata, "grpc-encoding") ?? ""]);
      answer.head(httpStatusOf(error?.code ?? 0), fields);
      answer.end(error ? jsonBytes(errorToJson(error)) : only?.payload);
    },
  });
}
