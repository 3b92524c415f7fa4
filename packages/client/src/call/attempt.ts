import { Code } from "@connectrpc/connect";
import type { ChannelSettings } from "../channel.ts";
import { explain } from "../errors.ts";
import type { Body } from "../wires/wire.ts";
import type { Lifetime } from "./lifetime.ts";
import type { MethodSpec } from "./method-spec.ts";
import { readReply } from "./read-reply.ts";
import type { Reply } from "./reply.ts";

/** What one attempt sends. */
export interface Outgoing {
  url: string;
  header: Headers;
  /** Whether `message` is an async iterable of messages. */
  stream: boolean;
  message: unknown;
}

/** Sends a request of any kind, once, and resolves when its headers are in. `deadline` is by `performance.now()`. */
export async function sendAttempt(
  channel: ChannelSettings,
  spec: MethodSpec,
  { url, header, stream, message }: Outgoing,
  lifetime: Lifetime,
  deadline: number,
): Promise<Reply> {
  if (lifetime.error) throw lifetime.error;

  let onSent: ((value?: unknown) => void) | undefined;

  function body(frame: (message: Uint8Array) => Uint8Array<ArrayBuffer>, toBytes = spec.encode): Body {
    function encode(init: unknown): Uint8Array<ArrayBuffer> {
      try {
        return frame(toBytes(init));
      } catch (cause) {
        throw explain(cause, Code.Internal, `cannot encode the request of ${spec.name}`);
      }
    }

    async function* encodeAll(): AsyncIterable<Uint8Array<ArrayBuffer>> {
      try {
        for await (const init of message as AsyncIterable<unknown>) {
          yield encode(init);
          if (lifetime.error) break;
        }
      } catch (reason) {
        lifetime.fail(reason);
      }
      // A request that was cut short must not look complete to the server.
      if (lifetime.error) throw lifetime.error;
      onSent?.();
    }

    return stream ? encodeAll() : [encode(message)];
  }

  // A server owes a client stream no answer before its end, so until then its silence is not idleness.
  const sent = spec.methodKind === "client_streaming" && new Promise((resolve) => (onSent = resolve));
  function wait<T>(promise: T | Promise<T>): Promise<T> {
    const limited = (): Promise<T> => lifetime.race(promise, channel.idleTimeoutMs);
    return sent ? lifetime.race(Promise.race([promise, sent])).then(limited) : limited();
  }

  const attempt = {
    channel,
    spec,
    url,
    header,
    deadline,
    body,
    signal: lifetime.controller.signal,
    onEnd: lifetime.onEnd,
  };
  const response = await wait(channel.protocol.send(attempt));
  return readReply(response, channel.protocol.parse(response, attempt), spec, lifetime, wait);
}
