import { Code, type ConnectError } from "@connectrpc/connect";
import { explain, withHeader } from "../errors.ts";
import type { WireResponse } from "../wires/wire.ts";
import type { Lifetime } from "./lifetime.ts";
import type { MethodSpec } from "./method-spec.ts";
import type { ResponseParser } from "./protocol.ts";
import type { Reply } from "./reply.ts";

/** How long the body may stay open after its outcome. Closing it at once would cost an HTTP/1.1 connection. */
const LINGER_MS = 250;

/**
 * Feeds a wire's bytes to a protocol's parser, no faster than the messages are asked for, and ends `lifetime` with the
 * outcome. `wait` guards each read.
 */
export async function readReply(
  response: WireResponse,
  parser: ResponseParser,
  spec: MethodSpec,
  lifetime: Lifetime,
  wait: Lifetime["race"],
): Promise<Reply> {
  /** A message that was read before the reply was handed out. */
  const early: unknown[] = [];
  let bodyEnded = false;

  function fail(reason: unknown): ConnectError {
    if (lifetime.error) return lifetime.error;
    const error = parser.reported ?? explain(reason, Code.Internal, `cannot decode the response of ${spec.name}`);
    return lifetime.fail(withHeader(error, parser.header));
  }

  function poll(): unknown {
    if (lifetime.error) return undefined;
    try {
      if (early.length) return early.pop();
      const next = parser.next();
      if (next) return spec.decode(next.payload, next.owned);
    } catch (reason) {
      fail(reason);
    }
    return undefined;
  }

  async function read(): Promise<unknown> {
    try {
      for (;;) {
        const message = poll();
        if (lifetime.error) throw lifetime.error;
        if (message !== undefined) return message;

        const work = parser.prepare?.();
        if (work) {
          await lifetime.race(work);
        } else if (bodyEnded) {
          return lifetime.end();
        } else {
          const chunk = await (parser.phase === "trailers"
            ? lifetime.race(response.read(), LINGER_MS).catch(() => lifetime.controller.abort())
            : wait(response.read()));
          if (chunk) parser.push(chunk);
          else parser.end();
          bodyEnded = !chunk;
        }
      }
    } catch (reason) {
      throw fail(reason);
    }
  }

  // A call that failed outright rejects here, where an interceptor's `await next(request)` sees it.
  if (parser.reported) early.push(await read());
  return { header: parser.header, trailer: parser.trailer, poll, read };
}
