import { Code, ConnectError, type ContextValues, createContextValues } from "@connectrpc/connect";
import { Metadata } from "../headers.ts";
import type { Outgoing } from "./attempt.ts";
import type { Interceptor, MethodInfo, UnaryRequest, UnaryResponse } from "./interceptor-types.ts";
import { createLifetime, type Lifetime } from "./lifetime.ts";
import { iterateMessages } from "./message-iterator.ts";
import type { MethodSpec } from "./method-spec.ts";
import { countCall, type InnerInvoke, origin } from "./origin.ts";
import { iteratorOf } from "./owned-iterator.ts";
import { onlyMessage, type Reply } from "./reply.ts";

/** Why a call's signal aborts when it has succeeded. Making that error anew would take longer than the rest of a call. */
let successReason: unknown;

/** Runs a call through interceptors, which see it in Connect's shapes and may `send` it any number of times. */
export async function runInterceptors(
  interceptors: readonly Interceptor[],
  method: MethodInfo,
  { encode }: MethodSpec,
  outgoing: Outgoing,
  contextValues: ContextValues = createContextValues(),
  lifetime: Lifetime,
  send: (outgoing: Outgoing, lifetime: Lifetime) => Promise<Reply>,
): Promise<Reply> {
  const { parent: service } = method;
  const { signal } = lifetime.controller;
  const stream = method.methodKind !== "unary";
  let latest: Lifetime | undefined;

  const innermost: InnerInvoke = async (request, hasOwnHeader) => {
    // An attempt has a lifetime of its own, so that it can fail and let go of its socket while the call goes on.
    const inner = createLifetime(request.signal === signal ? undefined : request.signal);
    // The end of the call also ends an attempt that an interceptor started and dropped.
    const drop = (): unknown => inner.fail(lifetime.error ?? ConnectError.from(signal.reason, Code.Canceled));
    inner.onEnd(lifetime.onEnd(drop));
    latest = inner;
    try {
      const reply = await send(hasOwnHeader ? request : { ...request, header: new Metadata(request.header) }, inner);
      const message = stream ? iterateMessages(() => [inner, reply]) : await onlyMessage(reply);
      return { service, method, stream, header: reply.header, trailer: reply.trailer, message } as UnaryResponse;
    } catch (reason) {
      throw inner.fail(reason);
    }
  };

  lifetime.onEnd(() => {
    const { error } = lifetime;
    // An error that an interceptor has only reworded gets the original as its cause, by which `resume` knows it.
    if (error && error.code === latest?.error?.code && error !== latest.error) error.cause ??= latest.error;
    if (error) return;
    lifetime.controller.abort(successReason);
    successReason = signal.reason;
  });
  const request = {
    service,
    method,
    stream,
    url: outgoing.url,
    header: outgoing.header,
    message: stream && !outgoing.stream ? streamOf(outgoing.message) : outgoing.message,
    requestMethod: "POST",
    signal,
    contextValues,
    [origin]: { order: countCall(), encode },
  } as UnaryRequest;
  const response = await lifetime.race(interceptors.reduceRight((next, wrap) => wrap(next), innermost)(request));
  const { header, trailer } = response;
  if (!response.stream) {
    const messages = [response.message];
    return { header, trailer, read: async () => messages.pop() ?? lifetime.end() };
  }
  const { next } = iteratorOf(response.message, lifetime);
  return {
    header,
    trailer,
    poll: () => (lifetime.error ? undefined : next.poll?.()),
    async read() {
      const { done, value } = await lifetime.race(next());
      return done ? lifetime.end() : value;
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
