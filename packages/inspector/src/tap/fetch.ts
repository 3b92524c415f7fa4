import { Code } from "@connectrpc/connect";
import type { Call } from "../calls/call.ts";
import type { Sink } from "./call-log.ts";
import type { FetchRecorder } from "./fetched-call.ts";
import { asConnectCall } from "./fetched-connect.ts";
import { asGrpcWebCall } from "./fetched-grpc-web.ts";

type FetchArguments = Parameters<typeof fetch>;

/** A call on its way to `fetch`. */
export interface SeenRequest extends Pick<Call, "protocol" | "wire"> {
  url: string;
  credentials: RequestCredentials | undefined;
}

/**
 * Reports the gRPC-Web and Connect calls that other clients, such as connect-web, make with the global `fetch`. The caller
 * gets the very `Response` that it would have got. `accepts` refuses the calls that a channel reports already.
 */
export function tapFetch(source: string, accepts: (request: SeenRequest) => boolean, sink: Sink): void {
  const original = globalThis.fetch;

  function record(...[input, init]: FetchArguments): FetchRecorder | undefined {
    const request = input instanceof Request ? input : undefined;
    const fields = init?.headers ?? request?.headers;
    // An iterator of headers can be read only once, and that is for `fetch` to do.
    if (typeof Object(fields).next === "function") return undefined;
    const url = request?.url ?? `${input}`;
    const verb = (init?.method ?? request?.method ?? "GET").toUpperCase();
    const seen = { url, verb, header: new Headers(fields) };
    const call = asGrpcWebCall(seen) ?? asConnectCall(seen);
    const credentials = init?.credentials ?? request?.credentials;
    if (!call || !accepts({ url, protocol: call.protocol, wire: call.wire, credentials })) return undefined;

    const recorder = call.record(source, sink);
    if (verb !== "GET") recordBody(init?.body, request, recorder.sent);
    return recorder;
  }

  globalThis.fetch = function (this: unknown, ...args: FetchArguments): Promise<Response> {
    let recorder: FetchRecorder | undefined;
    try {
      recorder = record(...args);
    } catch {
      // Bad arguments are for `fetch` to refuse.
    }
    const responding = original.apply(this, args);
    return recorder ? follow(responding, args[1]?.signal ?? (args[0] as Request).signal, recorder) : responding;
  };
}

/** A streamed request is left out, because copying it would read ahead of the network. */
function recordBody(
  body: RequestInit["body"],
  request: Request | undefined,
  onBytes: (bytes: Uint8Array) => void,
): void {
  if (body instanceof Uint8Array) {
    onBytes(body);
  } else if (typeof body === "string") {
    onBytes(new TextEncoder().encode(body));
  } else if (!(body instanceof ReadableStream)) {
    const copy = body ? new Response(body) : request?.clone();
    copy?.arrayBuffer().then(
      (bytes) => onBytes(new Uint8Array(bytes)),
      () => {},
    );
  }
}

async function follow(
  responding: Promise<Response>,
  signal: AbortSignal | undefined,
  recorder: FetchRecorder,
): Promise<Response> {
  const onAbort = (): void => recorder.fail(signal?.reason, Code.Canceled);
  // The signal may be the app's own, and outlive the call.
  const release = (): void => signal?.removeEventListener("abort", onAbort);
  signal?.addEventListener("abort", onAbort);

  function fail(reason: unknown): never {
    release();
    if (signal?.aborted) onAbort();
    else recorder.fail(reason, Code.Unavailable);
    throw reason;
  }

  const response = await responding.catch(fail);
  const { body } = response;
  recorder.respond(response);

  function onChunk(chunk: Uint8Array | undefined): void {
    if (chunk) {
      recorder.received(chunk);
    } else {
      release();
      recorder.end();
    }
  }

  if (!body) onChunk(undefined);
  else tapBody(response, body, onChunk, fail, () => recorder.fail("the caller stopped reading", Code.Canceled));
  return response;
}

/** Looks over the caller's shoulder as it reads, in the three ways that such clients do. */
function tapBody(
  response: Response,
  body: ReadableStream<Uint8Array>,
  onChunk: (chunk: Uint8Array | undefined) => void,
  fail: (reason: unknown) => never,
  onCancel: () => void,
): void {
  const getReader = body.getReader.bind(body);
  body.getReader = ((options?: ReadableStreamGetReaderOptions) => {
    if (options?.mode) return getReader(options);
    const reader = getReader();
    const [read, cancel] = [reader.read.bind(reader), reader.cancel.bind(reader)];
    reader.read = async () => {
      const result = await read().catch(fail);
      onChunk(result.value);
      return result;
    };
    reader.cancel = (reason) => {
      onCancel();
      return cancel(reason);
    };
    return reader;
  }) as typeof body.getReader;

  const arrayBuffer = response.arrayBuffer.bind(response);
  response.arrayBuffer = async () => {
    // A `Response` that is written in JavaScript would be watched twice.
    body.getReader = getReader;
    const bytes = await arrayBuffer().catch(fail);
    onChunk(new Uint8Array(bytes));
    onChunk(undefined);
    return bytes;
  };
  response.json = async () => JSON.parse(new TextDecoder().decode(await response.arrayBuffer()));
}
