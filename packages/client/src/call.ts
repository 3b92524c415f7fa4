import type { CallOptions } from "@connectrpc/connect";
import { attempt, type Outgoing } from "./attempt.ts";
import type { ChannelSettings } from "./channel.ts";
import { addMissing } from "./headers.ts";
import { intercept } from "./intercept.ts";
import type { MethodInfo } from "./interceptor.ts";
import { onlyMessage, type Reply, type Started } from "./messages.ts";
import type { MethodSpec } from "./method.ts";
import { createScope, type Scope } from "./scope.ts";
import { iteratorOf } from "./scoped-iterator.ts";

/** A method on a channel. */
export interface Rpc {
  channel: ChannelSettings;
  method: MethodInfo;
  spec: MethodSpec;
  url: string;
}

/** Begins a call of any kind. The caller fails the scope if the reply rejects. */
export function startCall({ channel, method, spec, url }: Rpc, input: unknown, options: CallOptions): Started<unknown> {
  // As in Connect, a timeout of zero or less turns the default off.
  const timeoutMs = options.timeoutMs ?? channel.defaultTimeoutMs ?? 0;
  const deadline = timeoutMs > 0 ? performance.now() + timeoutMs : Infinity;
  const scope = createScope(options.signal, timeoutMs);
  const send = (outgoing: Outgoing, owner: Scope): Promise<Reply> => attempt(channel, spec, outgoing, owner, deadline);

  async function open(): Promise<Reply> {
    const stream = spec.methodKind === "client_streaming" || spec.methodKind === "bidi_streaming";
    const message = stream ? iteratorOf(input as AsyncIterable<unknown>, scope) : input;
    if (scope.error) throw scope.error;
    const outgoing = { url, header: addMissing(new Headers(options.headers), channel.headers), stream, message };
    const reply = await (channel.interceptors?.length
      ? intercept(channel.interceptors, method, outgoing, options.contextValues, scope, send)
      : send(outgoing, scope));
    if (spec.methodKind !== "unary") options.onHeader?.(reply.header);
    return reply;
  }

  return [scope, open()];
}

/** Makes a call that is answered with one message: a unary or a client-streaming one. */
export async function callForOne(rpc: Rpc, input: unknown, options: CallOptions): Promise<unknown> {
  const [scope, opening] = startCall(rpc, input, options);
  try {
    const reply = await opening;
    const message = await onlyMessage(reply);
    // As in Connect, a unary call reports its headers only once it has succeeded.
    if (rpc.spec.methodKind === "unary") options.onHeader?.(reply.header);
    options.onTrailer?.(reply.trailer);
    return message;
  } catch (reason) {
    throw scope.fail(reason);
  }
}
