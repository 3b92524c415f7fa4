import {
  create,
  type DescMessage,
  type DescMethod,
  fromBinary,
  type MessageInitShape,
  toBinary,
} from "@bufbuild/protobuf";
import {
  Code,
  ConnectError,
  type ContextValues,
  createContextValues,
  type Interceptor,
  type StreamRequest,
  type StreamResponse,
  type Transport,
  type UnaryRequest,
  type UnaryResponse,
} from "@connectrpc/connect";
import { runStreamingCall, runUnaryCall } from "@connectrpc/connect/protocol";
import { startCall } from "../call/call.ts";
import { iterateMessages } from "../call/message-iterator.ts";
import type { MethodSpec } from "../call/method-spec.ts";
import { onlyMessage } from "../call/reply.ts";
import { snapshot } from "../call/snapshot.ts";
import { type Channel, type ChannelSettings, settingsOf } from "../channel.ts";
import { explain } from "../errors.ts";
import { addMissing, Metadata } from "../headers.ts";

/** What a transport adds to its channel. */
export interface TransportOptions {
  /** Connect's own interceptors, which see whole descriptors. They run outside the channel's. Default: none. */
  interceptors?: Interceptor[];
}

/**
 * Makes a channel a Connect `Transport`, for `createClient`, connect-query and whatever else takes one.
 *
 * ```ts
 * const guide = createClient(RouteGuide, toTransport(createChannel({ baseUrl: "/" })));
 * ```
 */
export function toTransport(channel: Channel, { interceptors }: TransportOptions = {}): Transport {
  const settings = settingsOf(channel);
  // The channel's headers join the request before Connect's interceptors, which may then remove them.
  const bare = { ...settings, headers: [] };

  async function call(
    method: DescMethod,
    signal: AbortSignal | undefined,
    timeoutMs: number | undefined,
    header: HeadersInit | undefined,
    input: unknown,
    contextValues: ContextValues = createContextValues(),
  ): Promise<UnaryResponse | StreamResponse> {
    const limitMs = timeoutMs ?? settings.defaultTimeoutMs ?? 0;
    const deadline = limitMs > 0 ? performance.now() + limitMs : Infinity;
    const stream = method.methodKind !== "unary";
    const isIntercepted = interceptors?.length || settings.interceptors?.length;
    const message = !stream && isIntercepted ? snapshot(input, binarySpec(method).encode) : input;
    const url = `${settings.baseUrl}/${method.parent.typeName}/${method.name}${settings.query}`;
    const common = { stream, service: method.parent, method, requestMethod: "POST", url, contextValues, message };
    const run = {
      req: { ...common, header: addMissing(metadataOf(header), settings.headers) },
      next: (request: UnaryRequest | StreamRequest) => send(bare, request, deadline),
      interceptors,
      signal,
      // Connect's timer would fire at once for a longer time. The channel's own still holds.
      timeoutMs: limitMs > 0 && limitMs < 2 ** 31 ? limitMs : undefined,
    };
    // Connect's types tie the message to the kind, which is known only at run time here.
    return stream ? runStreamingCall(run as never) : runUnaryCall(run as never);
  }

  return { unary: call, stream: call } as Transport;
}

function metadataOf(header: HeadersInit | undefined): Headers {
  try {
    return new Metadata(header);
  } catch (reason) {
    throw ConnectError.from(reason);
  }
}

async function send(
  channel: ChannelSettings,
  request: UnaryRequest | StreamRequest,
  deadline: number,
): Promise<UnaryResponse | StreamResponse> {
  const { service, method, url, signal, contextValues, stream } = request;
  const input = request.stream && method.methodKind === "server_streaming" ? await first(request) : request.message;
  const timeoutMs = Math.max(1, Math.ceil(deadline - performance.now()));
  const options = { signal, contextValues, headers: request.header, timeoutMs: deadline < Infinity ? timeoutMs : 0 };
  const spec = channel.protocol.specOf?.(method, channel.types) ?? binarySpec(method);
  const [lifetime, opening] = startCall({ channel, method, spec, url }, input, options);
  try {
    const reply = await opening;
    const message = stream ? iterateMessages(() => [lifetime, reply]) : await onlyMessage(reply);
    return { stream, service, method, header: reply.header, trailer: reply.trailer, message } as UnaryResponse;
  } catch (reason) {
    throw lifetime.fail(reason);
  }
}

async function first({ message, method }: StreamRequest): Promise<unknown> {
  for await (const only of message) return only;
  throw new ConnectError(`${method.name} needs a request message`, Code.Internal);
}

function binarySpec({ name, methodKind, idempotency, input, output }: DescMethod): MethodSpec {
  return {
    name,
    methodKind,
    idempotency,
    encode: (init) => toBinary(input, create(input, init as MessageInitShape<DescMessage>)),
    decode(bytes) {
      try {
        // `fromBinary` keeps views of its input, which would pin a whole chunk of the body.
        return fromBinary(output, new Uint8Array(bytes));
      } catch (cause) {
        throw explain(cause, Code.Internal, `cannot decode ${output.typeName}`);
      }
    },
  };
}
