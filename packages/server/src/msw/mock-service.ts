import type { DescService } from "@bufbuild/protobuf";
import type { ConnectRouterOptions, ServiceImpl } from "@connectrpc/connect";
import type { UniversalHandler } from "@connectrpc/connect/protocol";
import { http, type RequestHandler, type WebSocketHandler } from "msw";
import { withCors } from "../cors.ts";
import { RestRoutes } from "../rest/routes.ts";
import { notingDetails } from "../rest/serve-rest.ts";
import { createRouter } from "../router.ts";
import { serve } from "../serve.ts";
import { mockRest } from "./rest.ts";
import { revealErrors } from "./reveal-errors.ts";
import { mockSocket } from "./socket.ts";

/** The options of {@link mockService}. */
export interface MockOptions {
  /** The channel's `baseUrl`, in which msw's wildcards work. Default: any origin and any path prefix. */
  baseUrl?: string | URL;
  /** Connect server interceptors, as for `createHandler`. Default: none. */
  interceptors?: ConnectRouterOptions["interceptors"];
  /** Also answers on the routes of the methods' `google.api.http` options. Default: `false`. */
  rest?: boolean;
}

type AnyImplementation = Record<string, (...args: unknown[]) => never>;

/**
 * Makes msw handlers that answer the calls of a service, over fetch and WebSockets. A method that is left out gets no
 * handler, so its calls fall through to the next one.
 *
 * ```ts
 * server.use(...mockService(RouteGuide, { getFeature: (location) => ({ name: "Summit", location }) }));
 * ```
 */
export function mockService<Service extends DescService>(
  service: Service,
  implementation: Partial<ServiceImpl<Service>>,
  { baseUrl = "*", interceptors = [], rest }: MockOptions = {},
): (RequestHandler | WebSocketHandler)[] {
  if (service?.kind !== "service") {
    throw new TypeError("mockService needs a service descriptor, such as RouteGuide from ./route_guide.proto.");
  }
  const methods = implementation as unknown as AnyImplementation;
  const router = createRouter({ interceptors: [notingDetails(() => routes), revealErrors, ...interceptors] });
  for (const method of service.methods) {
    const name = method.localName;
    // Looked up on each call, so that a spy put on the implementation later is seen.
    if (typeof methods[name] === "function")
      router.rpc(method, ((...args) => methods[name](...args)) as AnyImplementation[string] as never);
  }
  const base = basePattern(`${baseUrl}`);
  // With all of the routes, a wider one does not take the calls of a method that is left out.
  const routes: RestRoutes | undefined = rest ? new RestRoutes(service.methods) : undefined;
  const named = router.handlers.flatMap((handler) => mockMethod(base + handler.requestPath, handler));
  return routes ? [...named, mockRest(base, routes, router.handlers)] : named;
}

/** Where there is no page to resolve a relative URL against, as under Playwright, it matches on any origin. */
function basePattern(baseUrl: string): string {
  const anyOrigin = baseUrl.startsWith("/") && !globalThis.location;
  return (anyOrigin ? "*" : "") + baseUrl.replace(/\/*(?:[?#].*)?$/, "");
}

function mockMethod(url: string, handler: UniversalHandler): (RequestHandler | WebSocketHandler)[] {
  // Under Playwright a mocked response is subject to CORS.
  const handle = withCors({ origins: () => true, credentials: true }, (request) => serve(handler, request));
  const verbs = handler.allowedMethods.map((verb) => (verb === "GET" ? http.get : http.post));
  const handlers = verbs.map((verb) => verb(url, ({ request }) => handle(request)));
  return handler.method.methodKind === "unary" ? handlers : [...handlers, mockSocket(url, handler)];
}
