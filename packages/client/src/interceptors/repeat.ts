import type { Message } from "@bufbuild/protobuf";
import { ConnectError } from "@connectrpc/connect";
import type { StreamRequest, StreamResponse, UnaryRequest, UnaryResponse } from "../call/interceptor-types.ts";
import { type InnerInvoke, type Origin, origin } from "../call/origin.ts";
import { Metadata } from "../headers.ts";
import { pollOf, withPolling } from "./polling.ts";
import { record } from "./recording.ts";

/** What an interceptor that repeats calls has to say. */
export interface Repetition {
  /** Adds to the metadata of each attempt. */
  stamp?(header: Headers): void;
  /** Whether to make another attempt. `canRepeat` is false when the request stream was too large to keep. */
  prepareNext(error: ConnectError, canRepeat: boolean): Promise<boolean>;
}

/** Sends a request of any kind, and may send it again each time that it fails before its first response message. */
export async function repeat(
  next: InnerInvoke,
  request: (UnaryRequest | StreamRequest) & { [origin]?: Origin },
  { stamp, prepareNext }: Repetition,
): Promise<UnaryResponse | StreamResponse> {
  const recording = request.stream ? record(request.message, request[origin]?.encode) : undefined;

  async function recover(reason: unknown): Promise<void> {
    const whole = (): boolean => recording?.whole ?? true;
    // A read that the failed attempt left waiting can still fill the recording during `prepareNext`.
    if (request.signal.aborted || !(await prepareNext(ConnectError.from(reason), whole())) || !whole()) throw reason;
  }

  async function open(): Promise<UnaryResponse | StreamResponse> {
    for (;;) {
      // Each attempt starts from the same metadata, whatever the interceptors further in append.
      const header = new Metadata(request.header);
      stamp?.(header);
      try {
        return await next(
          { ...request, header, message: recording?.replay() ?? request.message } as UnaryRequest,
          true,
        );
      } catch (reason) {
        await recover(reason);
      }
    }
  }

  let response = await open();
  if (!response.stream) return response;

  // Headers are handed on as soon as they come, since a first message may be far off. A later attempt's replace them.
  const header = new Headers(response.header);
  const trailer = new Headers();
  /** The messages of the attempt that has delivered one, and so is the last. */
  let delivering: AsyncIterable<Message> | undefined;
  async function* messages(): AsyncGenerator<Message> {
    for (;;) {
      try {
        const source = (response as StreamResponse).message;
        for await (const message of source) {
          delivering = source;
          recording?.release();
          yield message;
        }
        return replace(trailer, response.trailer);
      } catch (reason) {
        if (delivering) throw reason;
        await recover(reason);
        response = await open();
        replace(header, response.header);
      }
    }
  }
  return { ...response, header, trailer, message: withPolling(messages(), () => delivering && pollOf(delivering)) };
}

function replace(target: Headers, source: Headers): void {
  for (const name of [...target.keys()]) target.delete(name);
  for (const [name, value] of source) target.append(name, value);
}
