import { Code, ConnectError } from "@connectrpc/connect";

/** The controller of a call, which aborts when its request does. */
export function followRequest(request: Request): AbortController {
  const call = new AbortController();
  const abort = (): void => call.abort(request.signal.reason);
  if (request.signal.aborted) abort();
  request.signal.addEventListener("abort", abort);
  // This also keeps `request` alive as long as the call: in Node its signal goes dead once it is collected.
  call.signal.addEventListener("abort", () => request.signal.removeEventListener("abort", abort));
  return call;
}

/**
 * A response body that asks `chunks` for each piece as it is read. Cancelling it aborts `call`, and aborting `call` ends
 * the implementation's generator. Connect's own adapter does neither while that generator is waiting.
 */
export function toBodyStream(
  chunks: AsyncIterable<Uint8Array>,
  call: AbortController,
  encode = (chunk: Uint8Array): Uint8Array => chunk,
): ReadableStream<Uint8Array> {
  const iterator = chunks[Symbol.asyncIterator]();
  const { signal } = call;
  const stop = (): void => void iterator.return?.().catch(() => {});
  if (signal.aborted) stop();
  signal.addEventListener("abort", stop);

  return new ReadableStream({
    async pull(controller) {
      const { done, value } = await iterator.next();
      if (done) controller.close();
      else controller.enqueue(encode(value));
    },
    cancel: () => call.abort(new ConnectError("The caller has gone.", Code.Canceled)),
  });
}
