import { Code, type ConnectRouter, type ConnectRouterOptions, type ContextValues } from "@connectrpc/connect";
import {
  type CorsOptions,
  createCorsPolicy,
  createPathMatcher,
  DEFAULT_READ_MAX_BYTES,
  isPrefix,
  jsonBytes,
  statusFields,
} from "../../protocol/src/index.ts";
import { withCors } from "./cors.ts";
import { hideUpstream } from "./hide-upstream.ts";
import { objectionToSite } from "./rest/own-pages.ts";
import { RestRoutes } from "./rest/routes.ts";
import { notingDetails, serveRest } from "./rest/serve-rest.ts";
import { createRouter } from "./router.ts";
import { serve } from "./serve.ts";

/**
 * The options of {@link createHandler}. Those of Connect's router, such as `interceptors` and `jsonOptions`, keep their
 * meaning. `Rest` is what the runtime passes after the request, such as a worker's `env`.
 */
export interface HandlerOptions<Rest extends unknown[] = []> extends Omit<ConnectRouterOptions, "grpc"> {
  /** Registers the implementations, with `router.service(Service, implementation)`. */
  routes(router: ConnectRouter): unknown;
  /** The other origins whose pages may call. Default: none. */
  cors?: CorsOptions;
  /** The path before `/package.Service/Method`, such as `"/api"`, or `"*"` for any. Default: none. */
  prefix?: string;
  /** The largest request message, in bytes. Default: 64 MiB. */
  readMaxBytes?: number;
  /** Also serves the routes of the methods' `google.api.http` options, as JSON. Default: `false`. */
  rest?: boolean;
  /** Makes the `context.values` of a call from the handler's arguments. Default: empty ones. */
  contextValues?(request: Request, ...rest: Rest): ContextValues;
}

/**
 * Turns service implementations into a function from `Request` to `Response`. It serves gRPC-Web, binary and text, and
 * the Connect protocol, which takes JSON from curl. A path that is no method gets a 404.
 *
 * ```ts
 * export default { fetch: createHandler({ routes: (router) => router.service(RouteGuide, implementation) }) };
 * ```
 */
export function createHandler<Rest extends unknown[] = []>(
  options: HandlerOptions<Rest>,
): (request: Request, ...rest: Rest) => Promise<Response> {
  const {
    routes,
    cors,
    prefix = "",
    rest: servesRest,
    contextValues,
    readMaxBytes = DEFAULT_READ_MAX_BYTES,
    ...routerOptions
  } = options;
  if (typeof routes !== "function") {
    throw new TypeError("createHandler needs routes, such as (router) => router.service(Service, implementation).");
  }
  if (servesRest && options.grpcWeb === false) throw new TypeError("rest: true runs on gRPC-Web. Leave grpcWeb on.");
  const types = options.jsonOptions?.registry;
  const interceptors = [
    ...(servesRest ? [notingDetails(() => restRoutes)] : []),
    hideUpstream(types),
    ...(options.interceptors ?? []),
  ];
  const router = createRouter({ ...routerOptions, interceptors, readMaxBytes });
  routes(router);
  const handlers = new Map(router.handlers.map((handler) => [handler.requestPath, handler]));
  const methodPath = createPathMatcher(prefix);
  const methods = router.handlers.map(({ method }) => method);
  const restRoutes: RestRoutes | undefined = servesRest ? new RestRoutes(methods, types && [types]) : undefined;
  const corsPolicy = createCorsPolicy(cors);

  return withCors(cors, async (request, ...rest: Rest) => {
    const { pathname } = new URL(request.url);
    const named = handlers.get(methodPath(pathname) ?? "");
    const match =
      named && namesProtocol(request) ? undefined : restRoutes?.match(request.method, pathname, isPrefix(prefix));
    const handler = match ? router.handlers[methods.indexOf(match.route.method)] : named;
    if (!handler) return notFound(pathname);

    // Connect's GET would be a way around the guard of the same method's route.
    const isGuarded = match || (servesRest && request.method === "GET");
    const objection = isGuarded && (await objectionToSite(request, corsPolicy));
    if (objection) return forbidden(objection, match ? Code.PermissionDenied : "permission_denied");
    const values = contextValues?.(request, ...rest);
    return match
      ? serveRest({ match, handler, request, readMaxBytes, contextValues: values })
      : serve(handler, request, values);
  });
}

/** A route may have its method's own path. Then plain JSON is REST, and a call that says what it speaks is not. */
function namesProtocol({ url, headers }: Request): boolean {
  const isTyped = /^application\/(?:grpc|connect|proto)/i.test(headers.get("content-type") ?? "");
  return isTyped || headers.has("connect-protocol-version") || new URL(url).searchParams.has("encoding");
}

/** REST gives the code as a number, and Connect as a name. */
function forbidden(message: string, code: number | string): Response {
  const headers = { "content-type": "application/json" };
  return new Response(jsonBytes({ code, message, details: [] }), { status: 403, headers });
}

function notFound(path: string): Response {
  const message = `No method is served at ${path}. Check the handler's routes and prefix.`;
  return new Response(`${message}\n`, { status: 404, headers: statusFields(Code.Unimplemented, message) });
}
