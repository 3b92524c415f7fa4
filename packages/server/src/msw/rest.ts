import type { UniversalHandler } from "@connectrpc/connect/protocol";
import { http, matchRequestUrl, type RequestHandler } from "msw";
import { DEFAULT_READ_MAX_BYTES } from "../../../protocol/src/index.ts";
import { withCors } from "../cors.ts";
import type { RestMatch, RestRoutes } from "../rest/routes.ts";
import { serveRest } from "../rest/serve-rest.ts";

/** One handler for all of a service's routes below `base`, which may have msw's wildcards. */
export function mockRest(base: string, routes: RestRoutes, handlers: UniversalHandler[]): RequestHandler {
  function matchOf({ url, method, headers }: Request): RestMatch | undefined {
    const { origin, pathname } = new URL(url);
    // A name after the prefix keeps msw from taking an empty path and a slash for the same.
    const isBase = (prefix: string): boolean =>
      matchRequestUrl(new URL(`${origin}${prefix}/route`), `${base}/route`).matches;
    const verb = method === "OPTIONS" ? headers.get("access-control-request-method") : undefined;
    const match = routes.match(verb ?? method, pathname, isBase);
    return handlers.some((handler) => handler.method === match?.route.method) ? match : undefined;
  }

  // Under Playwright a mocked response is subject to CORS.
  const handle = withCors({ origins: () => true, credentials: true }, (request) => {
    const match = matchOf(request) as RestMatch;
    const handler = handlers.find(({ method }) => method === match.route.method) as UniversalHandler;
    return serveRest({ match, handler, request, readMaxBytes: DEFAULT_READ_MAX_BYTES });
  });
  return http.all(
    ({ request }) => matchOf(request) !== undefined,
    ({ request }) => handle(request),
  );
}
