import type { IncomingMessage, ServerResponse } from "node:http";
import type { Duplex } from "node:stream";
import { Code, ConnectError } from "@connectrpc/connect";
import {
  createCorsPolicy,
  createPathMatcher,
  DEFAULT_READ_MAX_BYTES,
  parseContentType,
} from "../../protocol/src/index.ts";
import { ActiveCalls } from "./forwarding/active-calls.ts";
import { createRoutes } from "./forwarding/routes.ts";
import { admit } from "./inbound/access.ts";
import { serveHttp } from "./inbound/http.ts";
import { notFound, refusal, reply, replyToUpgrade } from "./inbound/replies.ts";
import { closeSockets, createSocketServer, offersProtocol, serveSocket } from "./inbound/websocket.ts";
import type { GatewayOptions } from "./options.ts";

/** The listeners that put a gateway in a Node server. They need no `this`. */
export interface Gateway {
  /**
   * A `request` listener, and Express middleware. `next` gets whatever is not a gRPC-Web call to a service that has a
   * backend. Without it, the gateway answers those with an error.
   */
  handleRequest(request: IncomingMessage, response: ServerResponse, next?: () => void): void;
  /** An `upgrade` listener. A socket of another protocol goes to `next`, or gets a 404 without one. */
  handleUpgrade(request: IncomingMessage, socket: Duplex, head: Buffer, next?: () => void): void;
  /**
   * Refuses new calls, gives those in progress `graceMs` (default: 10,000) to finish, ends the rest with `Unavailable`,
   * and disconnects from the backends.
   */
  close(graceMs?: number): Promise<void>;
}

/**
 * Creates a gateway that takes gRPC-Web and WebSocket calls and makes them as native gRPC. It needs no schema.
 *
 * ```ts
 * const gateway = createGateway({ backend: "localhost:50051" });
 * createServer(gateway.handleRequest).on("upgrade", gateway.handleUpgrade).listen(8080, "127.0.0.1");
 * ```
 */
export function createGateway(options: GatewayOptions): Gateway {
  const { allowedHosts = true, readMaxBytes = DEFAULT_READ_MAX_BYTES, onError = () => {} } = options;
  if (!(readMaxBytes > 0)) throw new TypeError(`readMaxBytes is ${readMaxBytes}. Give a number of bytes above 0.`);
  const routes = createRoutes(options.backend);
  const calls = new ActiveCalls(routes, readMaxBytes, onError);
  const cors = createCorsPolicy(options.cors);
  const methodPath = createPathMatcher(options.prefix);
  const sockets = createSocketServer(readMaxBytes);

  function report(reason: unknown): ConnectError {
    const error = ConnectError.from(reason, Code.Internal);
    onError(error);
    return error;
  }

  return {
    handleRequest(request, response, next) {
      const { method, headers } = request;
      const path = methodPath(request.url);
      const type = parseContentType(headers["content-type"]);
      const asked = headers["access-control-request-headers"];
      // A preflight has no content type. In a shared server, only these headers tell that it is for gRPC-Web.
      const preflight = method === "OPTIONS" && (!next || /x-grpc-web|x-user-agent|grpc-timeout/i.test(asked ?? ""));
      if (!path || !(preflight || (method === "POST" && type?.web))) return next ? next() : reply(response, notFound);
      if (next && !routes.find(path)) return next();

      admit(request, cors, allowedHosts)
        .then((origin) => {
          if (preflight || !type) {
            return reply(response, { status: 204, headers: origin ? cors.preflight(origin, asked) : [] });
          }
          serveHttp(
            { request, response, type, expose: (names) => (origin ? cors.response(origin, names) : []) },
            (inbound) => calls.accept(path, inbound),
          );
        })
        .catch((reason) => reply(response, refusal(report(reason))));
    },

    handleUpgrade(request, socket, head, next = () => replyToUpgrade(socket, notFound)) {
      const path = methodPath(request.url);
      if (!path || !offersProtocol(request)) return next();

      // Node takes its own listener off an upgraded socket, and an error with none would end the process.
      socket.on("error", () => {});
      admit(request, cors, allowedHosts)
        .then(() => {
          sockets.handleUpgrade(request, socket, head, (webSocket) => {
            serveSocket(webSocket, request, (inbound) => calls.accept(path, inbound));
          });
        })
        .catch((reason) => replyToUpgrade(socket, refusal(report(reason))));
    },

    async close(graceMs = 10_000) {
      await calls.close(graceMs);
      await closeSockets(sockets);
    },
  };
}
