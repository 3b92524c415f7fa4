import type { IncomingMessage, ServerResponse } from "node:http";
import type { Duplex } from "node:stream";
import { Code, ConnectError } from "@connectrpc/connect";
import { createCorsPolicy, createPathMatcher, type Fields } from "../../protocol/src/index.ts";
import { ActiveCalls } from "./forwarding/active-calls.ts";
import { createRoutes } from "./forwarding/routes.ts";
import { healthReply } from "./health.ts";
import { admit } from "./inbound/access.ts";
import { declineUpgrade } from "./inbound/declined-upgrade.ts";
import { serveHttp } from "./inbound/http.ts";
import { createRecognizer, type Recognized } from "./inbound/recognize.ts";
import { errorReply, notFound, type Reply, reply, replyOnSocket } from "./inbound/replies.ts";
import { pathOf } from "./inbound/target.ts";
import { offersProtocol, offersWebSocket, wrongProtocol } from "./inbound/websocket/handshake.ts";
import { serveSocket } from "./inbound/websocket/serve.ts";
import { callSettingsOf, type GatewayOptions } from "./options.ts";
import { createSchema, type Schema } from "./schema.ts";

/** The listeners that put a gateway in a Node server. They need no `this`. */
export interface Gateway {
  /**
   * A `request` listener, and Express middleware. `next` gets whatever is not a call to a service that has a
   * backend. Without it, the gateway answers those with an error.
   */
  handleRequest(request: IncomingMessage, response: ServerResponse, next?: () => void): void;
  /**
   * An `upgrade` listener. A socket of another protocol goes to `next`, or gets an error without one. A request that
   * offers another upgrade, such as h2c, goes to the server's `request` listeners as if it had not.
   */
  handleUpgrade(request: IncomingMessage, socket: Duplex, head: Buffer, next?: () => void): void;
  /**
   * Fails the health path and asks HTTP/1.1 callers not to reuse their connections, but goes on serving. Call it some
   * seconds before `close`, so that a load balancer can take the gateway out first.
   */
  drain(): void;
  /**
   * Refuses new calls, gives those in progress `graceMs` (default: 10,000) to finish, ends the rest with `Unavailable`,
   * and disconnects from the backends.
   */
  close(graceMs?: number): Promise<void>;
}

/**
 * Creates a gateway that takes gRPC-Web, Connect and WebSocket calls and makes them as native gRPC. Only REST needs a schema.
 *
 * ```ts
 * const gateway = createGateway({ backend: "localhost:50051" });
 * createServer(gateway.handleRequest).on("upgrade", gateway.handleUpgrade).listen(8080, "127.0.0.1");
 * ```
 */
export function createGateway(options: GatewayOptions): Gateway {
  const schema = options.schema && createSchema(options.schema, { rest: true });
  return createGatewayOn(() => schema, options);
}

/** For a schema that changes, as a dev server's does. */
export function createGatewayOn(schemaOf: () => Schema | undefined, options: GatewayOptions): Gateway {
  const { allowedHosts = true, healthPath } = options;
  if (healthPath !== undefined && !/^\/[^?#\s]*$/.test(healthPath)) {
    throw new TypeError(`The health path ${JSON.stringify(healthPath)} is not a path. Write one like "/healthz".`);
  }
  const settings = callSettingsOf(options);
  const routes = createRoutes(options.backend);
  const calls = new ActiveCalls(routes, settings);
  const cors = createCorsPolicy(options.cors);
  const methodAt = createPathMatcher(options.prefix);
  const recognize = createRecognizer(options, schemaOf);
  let draining = false;
  const isDraining = (): boolean => draining;

  /** Reports a caller that may not call. A preflight has no `method`, since it is no call. */
  function refuse(reason: unknown, method: string | undefined): Reply {
    const error = ConnectError.from(reason, Code.Internal);
    settings.onError(error);
    if (method) settings.onCall({ method, code: error.code, durationMs: 0, requestBytes: 0, responseBytes: 0 });
    return errorReply(403, error);
  }

  /** In a server that is shared, a request is the gateway's only if it is certain to be a call, and has a backend. */
  function isOurs(found: Recognized): boolean {
    return found.kind !== "other" && (found.kind === "call" || found.isOurs) && routes.find(found.method) !== undefined;
  }

  // Any verb but POST, since HAProxy checks with OPTIONS unless told otherwise.
  const isHealthCheck = (request: IncomingMessage): boolean =>
    request.method !== "POST" && pathOf(request) === healthPath;

  function serve(found: Recognized & { method: string }, request: IncomingMessage, response: ServerResponse): void {
    const call = found.kind === "call" ? found : undefined;
    admit(request, cors, allowedHosts, call?.isSimple)
      .then((origin) => {
        if (!call) {
          const { "access-control-request-headers": asked, "access-control-request-method": verb } = request.headers;
          return reply(response, { status: 204, headers: origin ? cors.preflight(origin, asked, verb) : [] });
        }
        // A GET's response can be cached, and one without CORS headers must not be reused for a listed origin.
        const vary: Fields = request.method === "GET" ? [["vary", "origin"]] : [];
        const expose = (names: string[]): Fields => (origin ? cors.response(origin, names) : vary);
        const { stallTimeoutMs } = settings;
        const exchange = { request, response, dialect: call.dialect, stallTimeoutMs, expose, isDraining };
        serveHttp(exchange, (inbound) => calls.accept(call.method, inbound));
      })
      .catch((reason) => reply(response, refuse(reason, call?.method)));
  }

  function handleRequest(request: IncomingMessage, response: ServerResponse, next?: () => void): void {
    if (isHealthCheck(request)) {
      healthReply(routes.pools, isDraining).then((health) => reply(response, health));
      return;
    }
    const found = recognize(request);
    if (next && !isOurs(found)) next();
    else if (found.kind === "other") reply(response, found.reply);
    else serve(found, request, response);
  }

  function handleUpgrade(request: IncomingMessage, socket: Duplex, head: Buffer, next?: () => void): void {
    const method = methodAt(pathOf(request));
    if (!offersWebSocket(request)) {
      if (next && !isHealthCheck(request) && !isOurs(recognize(request))) next();
      else declineUpgrade(request, socket, head, handleRequest);
    } else if (method && offersProtocol(request)) {
      // Node takes its own listener off an upgraded socket, and an error with none would end the process.
      socket.on("error", () => {});
      admit(request, cors, allowedHosts)
        .then(() => serveSocket(request, socket, head, (inbound) => calls.accept(method, inbound)))
        .catch((reason) => replyOnSocket(socket, refuse(reason, method)));
    } else if (next) next();
    else replyOnSocket(socket, method ? wrongProtocol : notFound);
  }

  return {
    handleRequest,
    handleUpgrade,
    drain() {
      draining = true;
    },
    close(graceMs = 10_000) {
      draining = true;
      return calls.close(graceMs);
    },
  };
}
