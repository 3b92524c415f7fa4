import type { DescMethod, DescService, Message } from "@bufbuild/protobuf";
import type { ContextValues } from "@connectrpc/connect";

/** The names of a service, as its descriptor has them. */
export type ServiceInfo = Pick<DescService, "name" | "typeName">;

/** The names, kind and idempotency of a method, as its descriptor has them. */
export interface MethodInfo extends Pick<DescMethod, "name" | "localName" | "methodKind" | "idempotency"> {
  readonly parent: ServiceInfo;
}

interface RequestCommon {
  readonly service: ServiceInfo;
  readonly method: MethodInfo;
  /** Always `POST`, also where the protocol then sends another verb. */
  readonly requestMethod: string;
  /** Where the call goes. It is relative if the channel's `baseUrl` is. */
  readonly url: string;
  /** The request metadata, which an interceptor may change. */
  readonly header: Headers;
  /** Aborts when the call ends. If the call failed or was cancelled, the reason is its `ConnectError`. */
  readonly signal: AbortSignal;
  /** The values that the caller passed for interceptors. */
  readonly contextValues: ContextValues;
}

interface ResponseCommon {
  readonly service: ServiceInfo;
  readonly method: MethodInfo;
  readonly header: Headers;
  /** Empty until the last message has been read. */
  readonly trailer: Headers;
}

/** A unary call. Its message is a copy of what the caller passed, so fields may be left out. */
export interface UnaryRequest extends RequestCommon {
  readonly stream: false;
  readonly message: object;
}

/** A call of any other kind. The request of a server stream is a stream of one message. */
export interface StreamRequest extends RequestCommon {
  readonly stream: true;
  readonly message: AsyncIterable<object>;
}

/** The answer to a unary call that succeeded. */
export interface UnaryResponse extends ResponseCommon {
  readonly stream: false;
  readonly message: Message;
}

/** The answer to a streaming call, once its headers are in. Reading the messages throws if the call fails later. */
export interface StreamResponse extends ResponseCommon {
  readonly stream: true;
  readonly message: AsyncIterable<Message>;
}

/** Runs the rest of a call: the interceptors further in, and then the request. */
export type Invoke = (request: UnaryRequest | StreamRequest) => Promise<UnaryResponse | StreamResponse>;

/**
 * Wraps every call on a channel. It has the shape of Connect's interceptors, without the schema.
 *
 * ```ts
 * const tenant: Interceptor = (next) => (request) => {
 *   request.header.set("x-tenant", "acme");
 *   return next(request);
 * };
 * ```
 */
export type Interceptor = (next: Invoke) => Invoke;
