import type { DescMethod } from "@bufbuild/protobuf";
import type { Interceptor } from "@connectrpc/connect";

/** A server interceptor that throws what `map` makes of an implementation's error, before or in its stream. */
export function mapErrors(map: (reason: unknown, method: DescMethod) => unknown): Interceptor {
  return (next) => async (request) => {
    function rethrow(reason: unknown): never {
      throw map(reason, request.method);
    }
    async function* watch<T>(messages: AsyncIterable<T>): AsyncIterable<T> {
      try {
        yield* messages;
      } catch (reason) {
        rethrow(reason);
      }
    }
    const response = await next(request).catch(rethrow);
    return response.stream ? { ...response, message: watch(response.message) } : response;
  };
}
