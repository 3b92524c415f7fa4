import { Code, ConnectError } from "@connectrpc/connect";
import {
  COMPRESSED_FLAG,
  createFrameParser,
  type Frame,
  GRPC_STATUS,
  inflateFrame,
  parseTrailers,
  statusError,
} from "../../protocol/src/index.ts";
import { explain } from "./errors.ts";
import { addMissing } from "./headers.ts";
import type { Reply } from "./messages.ts";
import type { MethodSpec } from "./method.ts";
import type { Scope } from "./scope.ts";
import type { WireResponse } from "./wire.ts";

/** How long the body may stay open after its trailers. Closing it at once would cost an HTTP/1.1 connection. */
const LINGER_MS = 250;

/** Turns a wire's bytes into messages and an outcome, with which it ends `scope`. `wait` guards each read. */
export async function readReply(
  response: WireResponse,
  spec: MethodSpec,
  readMaxBytes: number,
  scope: Scope,
  wait: Scope["race"],
): Promise<Reply> {
  const { header } = response;
  const trailer = new Headers();
  const parser = createFrameParser(readMaxBytes, response.text);
  let hasStatus = header.has(GRPC_STATUS);
  /** The error that the server reported. It explains whatever else goes wrong with the body. */
  let reported = response.fault ?? (hasStatus ? statusError(header) : undefined);
  /** A frame that `poll` has left for `read`. */
  let held: Frame | undefined;
  /** A message that was read before the reply was handed out. */
  let early: unknown;
  let hasBody = false;
  let hasTrailers = false;
  let ended = false;

  function fail(reason: unknown): ConnectError {
    if (scope.error) return scope.error;
    const error = reported ?? explain(reason, Code.Internal, `cannot decode the response of ${spec.name}`);
    addMissing(error.metadata, header);
    return scope.fail(error);
  }

  function poll(): unknown {
    if (scope.error || held || ended || early !== undefined) return undefined;
    try {
      const frame = parser.next();
      if (frame?.flags === 0 && !hasTrailers) return spec.decode(frame.payload, frame.owned);
      held = frame;
    } catch (reason) {
      fail(reason);
    }
    return undefined;
  }

  function conclude(): void {
    parser.end();
    if (reported) throw reported;
    if (!hasStatus) {
      throw new ConnectError(
        hasBody
          ? "the body ended with no grpc-status trailer; check the server's and proxy's timeouts"
          : "the response has no body and no grpc-status; with CORS, expose grpc-status and grpc-message",
        Code.Unknown,
      );
    }
    // Trailers-only: the one block of metadata is both.
    if (!trailer.has(GRPC_STATUS)) addMissing(trailer, header);
    ended = true;
    scope.end();
  }

  async function read(): Promise<unknown> {
    try {
      for (;;) {
        const message = early ?? poll();
        early = undefined;
        if (scope.error) throw scope.error;
        if (message !== undefined || ended) return message;

        if (held) {
          if (hasTrailers) throw new ConnectError("the server sent a frame after the trailers", Code.Internal);
          const frame =
            held.flags & COMPRESSED_FLAG
              ? await scope.race(inflateFrame(held, header.get("grpc-encoding"), readMaxBytes))
              : held;
          held = undefined;
          if (!frame.flags) return spec.decode(frame.payload, frame.owned);
          hasTrailers = true;
          if (parseTrailers(frame.payload, trailer).has(GRPC_STATUS)) {
            hasStatus = true;
            reported = statusError(trailer);
          }
        } else {
          // Once the trailers are in, a connection that breaks or lingers changes nothing.
          const chunk = await (hasTrailers
            ? scope.race(response.read(), LINGER_MS).catch(() => scope.controller.abort())
            : wait(response.read()));
          if (chunk) {
            hasBody ||= chunk.length > 0;
            parser.push(chunk);
          } else {
            conclude();
          }
        }
      }
    } catch (reason) {
      throw fail(reason);
    }
  }

  // A call that failed outright rejects here, where an interceptor's `await next(request)` sees it.
  if (reported) early = await read();
  return { header, trailer, poll, read };
}
