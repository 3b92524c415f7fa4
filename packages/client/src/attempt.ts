import { Code, ConnectError } from "@connectrpc/connect";
import { CONTENT_TYPE_BINARY, CONTENT_TYPE_TEXT, encodeFrame, formatTimeout } from "../../protocol/src/index.ts";
import type { ChannelSettings } from "./channel.ts";
import { explain } from "./errors.ts";
import type { Reply } from "./messages.ts";
import type { MethodSpec } from "./method.ts";
import { readReply } from "./read-reply.ts";
import type { Scope } from "./scope.ts";

/** What one attempt sends. */
export interface Outgoing {
  url: string;
  header: Headers;
  /** Whether `message` is an async iterable of messages. */
  stream: boolean;
  message: unknown;
}

/** Sends a request of any kind, once, and resolves when its headers are in. `deadline` is by `performance.now()`. */
export async function attempt(
  channel: ChannelSettings,
  spec: MethodSpec,
  { url, header, stream, message }: Outgoing,
  scope: Scope,
  deadline: number,
): Promise<Reply> {
  if (scope.error) throw scope.error;
  const { duplex, idleTimeoutMs, readMaxBytes } = channel;
  const kind = spec.methodKind;
  const live = kind !== "unary" && (kind !== "server_streaming" || duplex?.serverStreams) ? duplex?.wire : undefined;
  if (kind === "bidi_streaming" && !live) {
    throw new ConnectError(
      `${spec.name} is bidirectional; add duplex: webSocket() from "protolane/websocket" to createChannel`,
      Code.Unimplemented,
    );
  }

  function stampHeader(): Headers {
    const text = channel.format === "text" && !live;
    header.set("content-type", text ? CONTENT_TYPE_TEXT : CONTENT_TYPE_BINARY);
    // Envoy picks the format of the response by `accept`.
    if (text) header.set("accept", CONTENT_TYPE_TEXT);
    header.set("x-grpc-web", "1");
    const timeout = formatTimeout(deadline - performance.now());
    if (timeout) header.set("grpc-timeout", timeout);
    return header;
  }

  function encode(init: unknown): Uint8Array<ArrayBuffer> {
    try {
      return encodeFrame(spec.encode(init));
    } catch (cause) {
      throw explain(cause, Code.Internal, `cannot encode the request of ${spec.name}`);
    }
  }

  let onSent: ((value?: unknown) => void) | undefined;
  async function* encodeAll(): AsyncIterable<Uint8Array<ArrayBuffer>> {
    try {
      for await (const init of message as AsyncIterable<unknown>) {
        yield encode(init);
        if (scope.error) break;
      }
    } catch (reason) {
      scope.fail(reason);
    }
    // A request that was cut short must not look complete to the server.
    if (scope.error) throw scope.error;
    onSent?.();
  }

  // A server owes a client stream no answer before its end, so until then its silence is not idleness.
  const sent = kind === "client_streaming" && new Promise((resolve) => (onSent = resolve));
  function wait<T>(promise: T | Promise<T>): Promise<T> {
    const limited = (): Promise<T> => scope.race(promise, idleTimeoutMs);
    return sent ? scope.race(Promise.race([promise, sent])).then(limited) : limited();
  }

  const body = stream ? encodeAll() : [encode(message)];
  const request = { url, header: stampHeader, body, signal: scope.controller.signal, onEnd: scope.onEnd, readMaxBytes };
  const response = await wait((live ?? channel.fetchWire)(request));
  return readReply(response, spec, readMaxBytes, scope, wait);
}
