import type { IncomingMessage } from "node:http";
import type { Socket } from "node:net";
import type { CommonServerOptions, PreviewServer, ViteDevServer } from "vite";
import type { ProxySchema } from "../../bundlers/src/index.ts";
import { printable } from "../../compiler/src/index.ts";
import type { Backends } from "../../gateway/src/index.ts";
import { allowedHostsOf } from "./allowed-hosts.ts";
import { isForTheApp } from "./app-requests.ts";
import { corsOf } from "./proxy-cors.ts";
import { takeUpgrades } from "./upgrades.ts";

/** How long the app has to answer a call's socket that lies outside the prefix. Vite alone would leave it hanging. */
const ANSWER_MS = 2000;

interface Routing {
  backend: Backends;
  prefix: string;
  rest: boolean;
  schema: ProxySchema;
}

/** Puts a gateway before a server's own routes, and returns the function that takes it out again. */
export async function mountGateway(
  { backend, prefix, rest, schema }: Routing,
  server: ViteDevServer | PreviewServer,
  options: CommonServerOptions,
): Promise<() => Promise<void>> {
  const { createGatewayOn, offersProtocol } = await import("../../gateway/src/index.ts");
  const { config } = server;
  const warn = (text: string): void => config.logger.warn(`[protolane] ${printable(text)}`, { timestamp: true });
  // Vite checks neither host nor origin on an upgrade that a plugin handles, so the gateway gets the same rules.
  const gateway = createGatewayOn(schema.current, {
    backend,
    prefix,
    cors: corsOf(options.cors),
    allowedHosts: allowedHostsOf(config, options),
    onError: (error) => warn(error.rawMessage),
  });

  const proxiedByVite = ({ url = "" }: IncomingMessage): boolean =>
    Object.keys(options.proxy ?? {}).some((key) =>
      key.startsWith("^") ? new RegExp(key).test(url) : url.startsWith(key),
    );

  function endIfUnanswered({ url = "" }: IncomingMessage, socket: Socket): void {
    const { bytesWritten } = socket.on("error", () => {});
    const check = (): void => {
      if (socket.bytesWritten > bytesWritten) return;
      warn(`Nothing served the WebSocket call to ${url.split("?")[0]}. "proxy" takes only those under ${prefix}.`);
      socket.destroy();
    };
    setTimeout(check, ANSWER_MS).unref();
  }

  const leaveUpgrades = takeUpgrades(server, (request, socket, head, next) => {
    if (proxiedByVite(request)) return next();
    gateway.handleUpgrade(request, socket, head, () => {
      if (offersProtocol(request)) endIfUnanswered(request, socket as Socket);
      next();
    });
  });
  server.middlewares.use((request, response, next) => {
    const handle = (): void => gateway.handleRequest(request, response, next);
    if (proxiedByVite(request) || (rest && isForTheApp(request, config))) next();
    else if (schema.isNeededBy(request)) schema.load().then(handle).catch(next);
    else handle();
  });
  // Node would cut an upload at 300 s, however well it is going. The gateway ends those that stall.
  if (server.httpServer) Object.assign(server.httpServer, { requestTimeout: 0 });

  return () => {
    leaveUpgrades();
    return gateway.close(0);
  };
}
