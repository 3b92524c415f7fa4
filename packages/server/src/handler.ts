import {
  Code,
  type ConnectRouter,
  type ConnectRouterOptions,
  type ContextValues,
  createConnectRouter,
} from "@connectrpc/connect";
import { type CorsOptions, createPathMatcher, DEFAULT_READ_MAX_BYTES, statusFields } from "../../protocol/src/index.ts";
import { withCors } from "./cors.ts";
import { hideUpstream } from "./hide-upstream.ts";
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
  const { routes, cors, prefix, contextValues, readMaxBytes = DEFAULT_READ_MAX_BYTES, ...routerOptions } = options;
  if (typeof routes !== "function") {
    throw new TypeError("createHandler needs routes, such as (router) => router.service(Service, implementation).");
  }
  const interceptors = [hideUpstream, ...(options.interceptors ?? [])];
  // Native gRPC needs HTTP trailers, which a `Response` cannot carry.
  const router = createConnectRouter({ ...routerOptions, interceptors, readMaxBytes, grpc: false });
  routes(router);
  const handlers = new Map(router.handlers.map((handler) => [handler.requestPath, handler]));
  const methodPath = createPathMatcher(prefix);

  return withCors(cors, async (request, ...rest: Rest) => {
    const { pathname } = new URL(request.url);
    const handler = handlers.get(methodPath(pathname) ?? "");
    return handler ? serve(handler, request, contextValues?.(request, ...rest)) : notFound(pathname);
  });
}

function notFound(path: string): Response {
  const message = `No method is served at ${path}. Check the handler's routes and prefix.`;
  return new Response(`${message}\n`, { status: 404, headers: statusFields(Code.Unimplemented, message) });
}
