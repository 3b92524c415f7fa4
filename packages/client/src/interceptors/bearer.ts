import { Code, ConnectError } from "@connectrpc/connect";
import type { Interceptor } from "../call/interceptor-types.ts";
import { explain } from "../errors.ts";
import { repeat } from "./repeat.ts";

type Token = string | null | undefined;

/**
 * Gives the current token, or nothing while nobody is signed in. It is asked before every call, so it should cache.
 * With `refresh` set, the server has rejected a token and a new one is needed.
 */
export type TokenSource = (context: { refresh: boolean }) => Token | Promise<Token>;

/**
 * Sends `authorization: Bearer …` with each call that has no `authorization` of its own. On `Unauthenticated` it asks
 * for a new token, once for all calls under way, and repeats the call once.
 *
 * ```ts
 * createChannel({ baseUrl: "/", interceptors: [bearer(({ refresh }) => user.getIdToken(refresh))] });
 * ```
 */
export function bearer(source: TokenSource): Interceptor {
  /** The latest refresh, finished or not. */
  let latest: Promise<Token> | undefined;
  let finished: typeof latest;

  async function ask(refresh: boolean): Promise<Token> {
    try {
      return await source({ refresh });
    } catch (cause) {
      throw explain(cause, Code.Unauthenticated, "the token source failed");
    }
  }

  return (next) => async (original) => {
    if (original.header.has("authorization")) return next(original);
    const request = { ...original, header: new Headers(original.header) };
    // A call does not wait for a refresh that is under way, since it may be the very call that the refresh makes.
    const seen = finished;
    authorize(request.header, await ask(false));

    let refreshed = false;
    // A call too large to repeat still refreshes, so that the caller's own next try succeeds.
    return repeat(next, request, async (error) => {
      if (refreshed || error.code !== Code.Unauthenticated) return false;
      refreshed = true;
      // A refresh that had not finished when this call began replaces the token that was rejected.
      if (latest === seen) {
        latest = ask(true).finally(() => {
          finished = latest;
        });
      }
      const token = await latest;
      authorize(request.header, token);
      return Boolean(token);
    });
  };
}

function authorize(header: Headers, token: Token): void {
  try {
    if (token) header.set("authorization", `Bearer ${token}`);
  } catch {
    // The runtime's own error would quote the token.
    throw new ConnectError("the token has characters that a header cannot hold", Code.Unauthenticated);
  }
}
