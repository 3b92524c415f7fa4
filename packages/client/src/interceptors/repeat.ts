import type { Message } from "@bufbuild/protobuf";
import { ConnectError } from "@connectrpc/connect";
import type { Invoke, StreamRequest, StreamResponse, UnaryRequest, UnaryResponse } from "../call/interceptor-types.ts";
import { record } from "./recording.ts";

/**
 * Sends a request of any kind, and sends it again each time that it fails before its first response message and
 * `prepareNext` resolves to true. `canRepeat` is false when the request stream was too large to keep.
 */
export async function repeat(
  next: Invoke,
  request: UnaryRequest | StreamRequest,
  prepareNext: (error: ConnectError, canRepeat: boolean) => Promise<boolean>,
): Promise<UnaryResponse | StreamResponse> {
  const recording = request.stream ? record(request.message) : undefined;

  async function recover(reason: unknown): Promise<void> {
    const whole = (): boolean => recording?.whole ?? true;
    // A read that the failed attempt left waiting can still fill the recording during `prepareNext`.
    if (request.signal.aborted || !(await prepareNext(ConnectError.from(reason), whole())) || !whole()) throw reason;
  }

  async function open(): Promise<UnaryResponse | StreamResponse> {
    for (;;) {
      try {
        // Each attempt starts from the same metadata, whatever the interceptors further in append.
        const header = new Headers(request.header);
        return await next({ ...request, header, message: recording?.replay() ?? request.message } as UnaryRequest);
      } catch (reason) {
        await recover(reason);
      }
    }
  }

  const first = await open();
  if (!first.stream) return first;

  // Headers are handed on as soon as they come, since a first message may be far off. A later attempt's replace them.
  const header = new Headers(first.header);
  const trailer = new Headers();
  async function* messages(response: StreamResponse): AsyncIterable<Message> {
    for (let delivered = false; ; ) {
      try {
        for await (const message of response.message) {
          delivered = true;
          recording?.release();
          yield message;
        }
        return replace(trailer, response.trailer);
      } catch (reason) {
        if (delivered) throw reason;
        await recover(reason);
        response = (await open()) as StreamResponse;
        replace(header, response.header);
      }
    }
  }
  return { ...first, header, trailer, message: messages(first) };
}

function replace(target: Headers, source: Headers): void {
  for (const name of [...target.keys()]) target.delete(name);
  for (const [name, value] of source) target.append(name, value);
}
