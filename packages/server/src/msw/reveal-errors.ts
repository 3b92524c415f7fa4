import { Code, ConnectError, type Interceptor } from "@connectrpc/connect";

/**
 * The router hides whatever is not a `ConnectError` behind "internal error". That suits a server, but the author of a
 * mock needs to see the failed assertion or the typo.
 */
export const revealErrors: Interceptor = (next) => async (request) => {
  function reveal(reason: unknown): never {
    if (reason instanceof ConnectError) throw reason;
    throw new ConnectError(`The mock of ${request.method.name} threw ${reason}`, Code.Internal);
  }
  async function* watch<T>(messages: AsyncIterable<T>): AsyncIterable<T> {
    try {
      yield* messages;
    } catch (reason) {
      reveal(reason);
    }
  }
  const response = await next(request).catch(reveal);
  return response.stream ? { ...response, message: watch(response.message) } : response;
};
