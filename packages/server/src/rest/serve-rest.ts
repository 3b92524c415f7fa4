import { Code, ConnectError, type ContextValues, type Interceptor } from "@connectrpc/connect";
import type { UniversalHandler } from "@connectrpc/connect/protocol";
import {
  CONTENT_TYPE_BINARY,
  checkFrameSize,
  concatBytes,
  createFrameParser,
  encodeFrame,
  type Fields,
  GRPC_STATUS,
  parseTrailers,
  statusFields,
  TRAILER_FLAG,
} from "../../../protocol/src/index.ts";
import { followRequest, toBodyStream } from "../body-stream.ts";
import { mapErrors } from "../map-errors.ts";
import { restMetadata } from "./metadata.ts";
import { requestMessages } from "./request.ts";
import { createRestResponder, type Responder } from "./response.ts";
import type { RestMatch, RestRoutes } from "./routes.ts";

export interface RestCall {
  match: RestMatch;
  handler: UniversalHandler;
  request: Request;
  readMaxBytes: number;
  contextValues?: ContextValues;
}

/** Runs a REST request through one of the router's methods as a gRPC-Web call, so that it meets the same interceptors. */
export async function serveRest(rest: RestCall): Promise<Response> {
  const call = followRequest(rest.request);
  const written: Uint8Array[] = [];
  let init: ResponseInit | undefined;
  let isCut = false;
  const responder = createRestResponder(rest.match, {
    head: (status, headers) => (init = { status, headers }),
    write: (bytes) => written.push(bytes),
    end: (last) => last && written.push(last),
    cut: () => (isCut = true),
  });

  const steps = relay(rest, call.signal, responder);
  // The first step ends with a message or the outcome, and a unary call's second with the outcome.
  let isOver = false;
  while (!init) isOver = Boolean((await steps.next()).done);
  if (isOver && !isCut) return new Response(written[0] as Uint8Array<ArrayBuffer> | undefined, init);

  async function* body(): AsyncIterable<Uint8Array> {
    try {
      do yield* written.splice(0);
      while (!(await steps.next()).done);
      yield* written;
      if (isCut) throw new Error("The stream failed after its first bytes.");
    } finally {
      await steps.return(undefined);
    }
  }
  return new Response(toBodyStream(body(), call), init);
}

/** Feeds the responder, and pauses after each message, so that the implementation runs no faster than the caller reads. */
async function* relay(rest: RestCall, signal: AbortSignal, responder: Responder): AsyncGenerator<void> {
  let trailers: Fields;
  try {
    const { header, body } = await invoke(rest, signal);
    const frames = createFrameParser(Infinity);
    trailers = [...(header ?? [])];
    if (!header?.has(GRPC_STATUS)) responder.headers(trailers);
    for await (const chunk of body ?? []) {
      frames.push(chunk);
      for (let frame = frames.next(); frame; frame = frames.next()) {
        if (frame.flags & TRAILER_FLAG) trailers = [...parseTrailers(frame.payload)];
        else yield responder.message(frame.payload);
      }
    }
  } catch (reason) {
    const error = ConnectError.from(reason, Code.Internal);
    trailers = statusFields(error.code, error.rawMessage);
  }
  responder.end(trailers);
}

async function invoke(rest: RestCall, signal: AbortSignal): ReturnType<UniversalHandler> {
  const { match, handler, request, readMaxBytes, contextValues } = rest;
  const messages = requestMessages(match, {
    query: new URL(request.url).searchParams,
    body: await readBody(request, readMaxBytes),
    contentType: request.headers.get("content-type") ?? undefined,
  });
  const header = new Headers([...restMetadata([...request.headers]), ["content-type", CONTENT_TYPE_BINARY]]);
  async function* body(): AsyncIterable<Uint8Array> {
    for (const message of messages) yield encodeFrame(message);
  }
  return handler({ httpVersion: "2.0", method: "POST", url: request.url, header, body: body(), signal, contextValues });
}

async function readBody({ body }: Request, readMaxBytes: number): Promise<Uint8Array> {
  const chunks: Uint8Array[] = [];
  const reader = body?.getReader();
  for (let size = 0, step = await reader?.read(); step?.value; step = await reader?.read()) {
    size += step.value.length;
    checkFrameSize(0, size, readMaxBytes);
    chunks.push(step.value);
  }
  return concatBytes(chunks);
}

/** The router turns an error's details into bytes. This notes their types first, so that they can be written as JSON. */
export function notingDetails(routesOf: () => RestRoutes | undefined): Interceptor {
  return mapErrors((reason) => {
    for (const detail of reason instanceof ConnectError ? reason.details : []) {
      if ("desc" in detail) routesOf()?.detailTypes.add(detail.desc);
    }
    return reason;
  });
}
