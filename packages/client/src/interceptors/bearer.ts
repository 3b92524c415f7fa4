import { Code, ConnectError } from "@connectrpc/connect";
import type { Interceptor } from "../call/interceptor-types.ts";
import { countCall, type Origin, origin } from "../call/origin.ts";
import { repeat } from "./repeat.ts";
import { createTokenKeeper, type Token, type TokenSource } from "./token-keeper.ts";

/**
 * Sends `authorization: Bearer …` with each call that has no `authorization` of its own. On `Unauthenticated` it asks
 * for a new token, once for all calls under way, and repeats the call once.
 *
 * ```ts
 * createChannel({ baseUrl: "/", interceptors: [bearer(({ refresh }) => user.getIdToken(refresh))] });
 * ```
 */
export function bearer(source: TokenSource): Interceptor {
  const tokensFor = createTokenKeeper(source);

  return (next) => async (request) => {
    if (request.header.has("authorization")) return next(request);
    const order = (request as { [origin]?: Origin })[origin]?.order ?? countCall();
    const { current, renew } = tokensFor(order, request.url, request.signal);
    let token = current instanceof Promise ? await current : current;
    let renewed = false;

    return repeat(next, request, {
      stamp: (header) => authorize(header, token),
      // A call too large to repeat still refreshes, so that the caller's own next try succeeds.
      async prepareNext(error) {
        if (renewed || error.code !== Code.Unauthenticated) return false;
        renewed = true;
        token = await renew();
        return Boolean(token);
      },
    });
  };
}

function authorize(header: Headers, token: Token): void {
  try {
    if (token) header.set("authorization", `Bearer ${token}`);
  } catch {
    const message = 'the token has characters that a header cannot hold, so "authorization" cannot be sent';
    throw new ConnectError(message, Code.Unauthenticated);
  }
}
