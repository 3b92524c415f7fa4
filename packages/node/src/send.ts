import type { Attempt, WireResponse } from "../../client/src/index.ts";
import { encodeFrame, type Fields, formatTimeout, toHeaders } from "../../protocol/src/index.ts";
import { ByteQueue, type Metadata, RequestHead, UpstreamCall } from "../../upstream/src/index.ts";
import type { Destination } from "./pools.ts";

export interface NativeResponse extends WireResponse {
  /** Filled by the time that `read` reports the end. */
  trailer: Headers;
}

/** One side waits for news from the connection. */
class Waiter {
  wake: () => void = () => {};

  async until(isReady: () => unknown): Promise<void> {
    while (!isReady()) await new Promise<void>((resolve) => (this.wake = resolve));
  }
}

/** Makes the call on a stream of the pool's, and resolves at its headers. Both directions go at their reader's pace. */
export async function send(attempt: Attempt, { pool, path }: Destination): Promise<NativeResponse> {
  const body = attempt.body(encodeFrame);
  const [reader, writer] = [new Waiter(), new Waiter()];
  const queue = new ByteQueue();
  const trailer = new Headers();
  let header: Headers | undefined;
  let outcome: { error?: unknown } | undefined;

  function end(error?: unknown): void {
    outcome ??= { error };
    reader.wake();
    writer.wake();
  }

  const call = new UpstreamCall(
    pool,
    new RequestHead(pool.target, path, attempt.spec.codec ?? "proto", metadataOf(attempt)),
    {
      headers(fields) {
        header = toHeaders(fields);
        reader.wake();
      },
      data(chunk) {
        queue.push(chunk);
        reader.wake();
      },
      trailers(fields: Fields) {
        toHeaders(fields, trailer);
        end();
      },
      error: end,
      sent: () => writer.wake(),
    },
  );

  async function write(): Promise<void> {
    for await (const frame of body) {
      call.write(frame);
      await writer.until(() => call.hasRoom || outcome);
      if (outcome) return;
    }
    call.end();
  }

  async function read(): Promise<Uint8Array | undefined> {
    call.demand({ unread: queue.size, needed: 0, mayGrow: true });
    await reader.until(() => queue.size > 0 || outcome);
    if (queue.size > 0) return queue.shift();
    if (outcome?.error) throw outcome.error;
    return undefined;
  }

  call.open();
  attempt.onEnd(() => {
    call.cancel();
    end();
  });
  // If the request's iterable throws, the channel has failed the call already.
  write().catch(() => {});
  await reader.until(() => header || outcome);
  if (!header && outcome?.error) throw outcome.error;
  // In a trailers-only response, the one block of metadata is both.
  return { header: header ?? new Headers(trailer), trailer, read };
}

function metadataOf({ header, deadline }: Attempt): Metadata {
  const metadata: Metadata = new Map([["grpc-accept-encoding", ["gzip,deflate"]]]);
  for (const [name, value] of header) if (name !== "host") metadata.set(name, [value]);
  const timeout = formatTimeout(deadline - performance.now());
  if (timeout) metadata.set("grpc-timeout", [timeout]);
  return metadata;
}
