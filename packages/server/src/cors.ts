import { type CorsOptions, createCorsPolicy } from "../../protocol/src/index.ts";

type Handler<Rest extends unknown[]> = (request: Request, ...rest: Rest) => Promise<Response>;

/** Answers preflights, and lets the listed origins read the responses of `handle`. */
export function withCors<Rest extends unknown[]>(
  options: CorsOptions | undefined,
  handle: Handler<Rest>,
): Handler<Rest> {
  const cors = createCorsPolicy(options);
  return async (request, ...rest) => {
    const origin = request.headers.get("origin");
    const allowed = origin !== null && (await cors.allows(origin));
    if (request.method === "OPTIONS" && origin !== null) {
      if (!allowed) return new Response(`The origin ${origin} is not among the CORS origins.\n`, { status: 403 });
      const [asked, verb] = ["headers", "method"].map((what) => request.headers.get(`access-control-request-${what}`));
      const headers = cors.preflight(origin, asked, verb);
      return new Response(null, { status: 204, headers });
    }

    const response = await handle(request, ...rest);
    if (allowed) {
      for (const [name, value] of cors.response(origin, response.headers.keys())) response.headers.append(name, value);
    } else if (options) {
      // Connect's GET responses can be cached, and one without CORS headers must not be reused for a listed origin.
      response.headers.append("vary", "origin");
    }
    return response;
  };
}
