import { Code, ConnectError } from "@connectrpc/connect";
import { checkFrameSize, startTimer } from "../../../protocol/src/index.ts";
import { ByteQueue } from "../../../upstream/src/index.ts";
import type { ForwardedCall } from "../forwarding/forwarded-call.ts";
import type { InboundCall } from "../forwarding/inbound-call.ts";
import { stalled } from "../forwarding/request-relay.ts";
import type { RequestReader } from "./dialects/dialect.ts";
import { HttpCall, type HttpExchange } from "./http-call.ts";
import { requestMetadata } from "./metadata.ts";

/** Serves one call that has come as an HTTP request. */
export function serveHttp(exchange: HttpExchange, accept: (inbound: InboundCall) => ForwardedCall): void {
  const { request, response, dialect } = exchange;
  // The caller can leave while its origin is being checked.
  if (request.socket.destroyed) return;
  // A pipelined request waits for those before it. Until then, its response would not hear of the caller leaving.
  if (response.socket === null) return void response.once("socket", () => serveHttp(exchange, accept));

  const call = accept(new HttpCall(exchange));
  response.on("close", () => call.closed());
  response.on("error", () => call.cut());
  response.on("drain", () => call.drained());

  function attempt(work: () => void): void {
    try {
      if (!call.isOver) work();
    } catch (error) {
      call.fail(error);
    }
  }

  let body: Body | undefined;
  attempt(() => {
    if (request.readableEnded) {
      throw new ConnectError(
        "The request's body was already read. Put the gateway before body parsers.",
        Code.Internal,
      );
    }
    const metadata = dialect.metadata(requestMetadata(request));
    body = readBody(dialect.request, call, () => call.open(metadata), exchange);
  });
  request.on("data", (chunk: Buffer) => attempt(() => body?.write(chunk)));
  // An HTTP/2 request that is reset also ends, and must not look complete to the backend.
  request.on("end", () => (request.aborted ? call.closed() : attempt(() => body?.end())));
}

interface Body {
  write(chunk: Uint8Array): void;
  end(): void;
}

function readBody(
  reader: RequestReader,
  call: ForwardedCall,
  open: () => void,
  { stallTimeoutMs }: HttpExchange,
): Body {
  if ("pipe" in reader) {
    open();
    return { write: reader.pipe((frames) => call.write(frames)), end: () => call.end() };
  }

  const collected = new ByteQueue();
  let stopTimer: (() => void) | undefined;
  function watch(): void {
    stopTimer?.();
    stopTimer = startTimer(stallTimeoutMs, () => call.fail(stalled(stallTimeoutMs, "Check the connection.")));
  }
  watch();
  call.whileOpening(() => {
    stopTimer?.();
    collected.clear();
  });
  return {
    write(chunk) {
      checkFrameSize(0, collected.size + chunk.length, reader.maxBytes);
      collected.push(chunk);
      watch();
      call.hold(collected.size);
    },
    end() {
      const frames = reader.framesOf(Buffer.concat(collected.drain()));
      open();
      call.write(Buffer.concat(frames));
      call.end();
    },
  };
}
