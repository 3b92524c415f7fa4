import type { ContextValues } from "@connectrpc/connect";
import type { Outgoing } from "./attempt.ts";
import type {
  Interceptor,
  Invoke,
  MethodInfo,
  StreamResponse,
  UnaryRequest,
  UnaryResponse,
} from "./interceptor-types.ts";
import { createLifetime, type Lifetime } from "./lifetime.ts";
import { iterateMessages } from "./message-iterator.ts";
import { iteratorOf } from "./owned-iterator.ts";
import { onlyMessage, type Reply } from "./reply.ts";

/** Runs a call through interceptors, which see it in Connect's shapes and may `send` it any number of times. */
export async function runInterceptors(
  interceptors: readonly Interceptor[],
  method: MethodInfo,
  outgoing: Outgoing,
  contextValues: ContextValues = createContextValues(),
  lifetime: Lifetime,
  send: (outgoing: Outgoing, lifetime: Lifetime) => Promise<Reply>,
): Promise<Reply> {
  const common = { service: method.parent, method, stream: method.methodKind !== "unary" };

  const innermost: Invoke = async (request) => {
    // An attempt has a lifetime of its own, so that it can fail and let go of its socket while the call goes on.
    const inner = createLifetime(request.signal);
    lifetime.onEnd(() => lifetime.error && inner.fail(lifetime.error));
    try {
      const reply = await send({ ...request, header: new Headers(request.header) }, inner);
      const message = common.stream ? iterateMessages(() => [inner, reply]) : await onlyMessage(reply);
      return { ...common, header: reply.header, trailer: reply.trailer, message } as UnaryResponse | StreamResponse;
    } catch (reason) {
      throw inner.fail(reason);
    }
  };

  // Ends the attempts that an interceptor started and dropped.
  lifetime.onEnd(() => lifetime.controller.abort());
  const request = {
    ...outgoing,
    ...common,
    message: common.stream && !outgoing.stream ? streamOf(outgoing.message) : outgoing.message,
    requestMethod: "POST",
    signal: lifetime.controller.signal,
    contextValues,
  } as UnaryRequest;
  const response = await lifetime.race(interceptors.reduceRight((next, wrap) => wrap(next), innermost)(request));
  const messages = iteratorOf(response.stream ? response.message : [response.message], lifetime);
  return {
    header: response.header,
    trailer: response.trailer,
    async read() {
      const { done, value } = await lifetime.race(messages.next());
      if (!done) return value;
      lifetime.end();
      return undefined;
    },
  };
}

/** A stream of one message, which each attempt can read anew. */
function streamOf(message: unknown): AsyncIterable<unknown> {
  return {
    async *[Symbol.asyncIterator]() {
      yield message;
    },
  };
}

function createContextValues(): ContextValues {
  const values = new Map<symbol, unknown>();
  return {
    get: (key) => (values.has(key.id) ? values.get(key.id) : key.defaultValue) as typeof key.defaultValue,
    set(key, value) {
      values.set(key.id, value);
      return this;
    },
    delete(key) {
      values.delete(key.id);
      return this;
    },
  };
}
