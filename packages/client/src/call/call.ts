import type { CallOptions } from "@connectrpc/connect";
import type { ChannelSettings } from "../channel.ts";
import { addMissing, Metadata } from "../headers.ts";
import { type Outgoing, sendAttempt } from "./attempt.ts";
import type { MethodInfo } from "./interceptor-types.ts";
import { createLifetime, type Lifetime } from "./lifetime.ts";
import { iterateMessages, type Started } from "./message-iterator.ts";
import type { MethodSpec } from "./method-spec.ts";
import { iteratorOf } from "./owned-iterator.ts";
import { onlyMessage, type Reply } from "./reply.ts";
import { runInterceptors } from "./run-interceptors.ts";
import { snapshot } from "./snapshot.ts";

/** A method on a channel. */
export interface Rpc {
  channel: ChannelSettings;
  method: MethodInfo;
  spec: MethodSpec;
  url: string;
}

/** Begins a call of any kind. The caller fails the lifetime if the reply rejects. */
export function startCall({ channel, method, spec, url }: Rpc, input: unknown, options: CallOptions): Started<unknown> {
  // As in Connect, a timeout of zero or less turns the default off.
  const timeoutMs = options.timeoutMs ?? channel.defaultTimeoutMs ?? 0;
  const deadline = timeoutMs > 0 ? performance.now() + timeoutMs : Infinity;
  const lifetime = createLifetime(options.signal, timeoutMs);
  const send = (outgoing: Outgoing, owner: Lifetime): Promise<Reply> =>
    sendAttempt(channel, spec, outgoing, owner, deadline);

  async function open(): Promise<Reply> {
    const stream = spec.methodKind === "client_streaming" || spec.methodKind === "bidi_streaming";
    const message = stream ? iteratorOf(input as AsyncIterable<unknown>, lifetime) : input;
    if (lifetime.error) throw lifetime.error;
    const outgoing = { url, header: addMissing(new Metadata(options.headers), channel.headers), stream, message };
    const reply = await (channel.interceptors?.length
      ? runInterceptors(channel.interceptors, method, spec, outgoing, options.contextValues, lifetime, send)
      : send(outgoing, lifetime));
    if (spec.methodKind !== "unary") options.onHeader?.(reply.header);
    return reply;
  }

  return [lifetime, open()];
}

/** Makes a call that is answered with one message: a unary or a client-streaming one. */
export async function callForOne(rpc: Rpc, input: unknown, options: CallOptions): Promise<unknown> {
  const isUnary = rpc.spec.methodKind === "unary";
  // With no interceptor in between, the request is encoded before this returns.
  const request = isUnary && rpc.channel.interceptors?.length ? snapshot(input, rpc.spec.encode) : input;
  const [lifetime, opening] = startCall(rpc, request, options);
  try {
    const reply = await opening;
    const message = await onlyMessage(reply);
    // As in Connect, a unary call reports its headers only once it has succeeded.
    if (isUnary) options.onHeader?.(reply.header);
    options.onTrailer?.(reply.trailer);
    return message;
  } catch (reason) {
    throw lifetime.fail(reason);
  }
}

/** Makes a call that is answered with a stream. It begins at the first read, with the request as it is now. */
export function callForMany(rpc: Rpc, input: unknown, options: CallOptions): AsyncIterable<unknown> {
  const request = rpc.spec.methodKind === "server_streaming" ? snapshot(input, rpc.spec.encode) : input;
  try {
    options.headers = new Metadata(options.headers);
  } catch {
    // The first read says what is wrong.
  }
  return iterateMessages(() => startCall(rpc, request, options), options.onTrailer);
}
