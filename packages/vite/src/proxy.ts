import type { IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import type { CommonServerOptions, HttpServer, Plugin, PreviewServer, ViteDevServer } from "vite";
import { isCompilerInput } from "../../bundlers/src/index.ts";
import { printable } from "../../compiler/src/index.ts";
import type { Backends, CorsOptions } from "../../gateway/src/index.ts";
import { allowedHostsOf } from "./allowed-hosts.ts";
import { isForTheApp } from "./app-requests.ts";
import { createProxySchema, type ProxySchema } from "./proxy-schema.ts";
import type { SessionOf } from "./session.ts";

/** Puts a gateway to the `proxy` option's backends in the dev and preview servers. */
export function proxyPlugin(sessionOf: SessionOf, backend: Backends | undefined, rest: boolean = false): Plugin {
  if (typeof rest !== "boolean" || (rest && backend === undefined)) {
    throw new Error(
      'The option "rest" given to protolane is true or false, and true needs "proxy", the server to call.',
    );
  }
  let schema: ProxySchema | undefined;
  function routingOf({ config }: ViteDevServer | PreviewServer): Routing {
    schema = createProxySchema(sessionOf(config), rest, config.logger);
    return { backend: backend as Backends, rest, schema };
  }
  // By environment, because on a restart the new server is set up before the old one closes.
  const unmounts = new WeakMap<object, () => Promise<void>>();
  return {
    name: "protolane:proxy",
    async configureServer(server) {
      if (backend === undefined) return;
      const { middlewareMode } = server.config.server;
      const httpServer = typeof middlewareMode === "object" ? middlewareMode.server : server.httpServer;
      unmounts.set(
        server.environments.client,
        await mount(routingOf(server), server, server.config.server, httpServer),
      );
    },
    watchChange: {
      // After the compiler has looked at the disk again.
      sequential: true,
      handler(file) {
        if (isCompilerInput(file)) schema?.changed();
      },
    },
    // The one hook that every Vite since 6 calls when a dev server closes. In middleware mode the HTTP server lives on.
    async closeBundle() {
      await unmounts.get(this.environment)?.();
    },
    async configurePreviewServer(server) {
      if (backend === undefined) return;
      server.httpServer.once("close", await mount(routingOf(server), server, server.config.preview, server.httpServer));
    },
  };
}

interface Routing {
  backend: Backends;
  rest: boolean;
  schema: ProxySchema;
}

/** Returns the function that takes the gateway out again. */
async function mount(
  { backend, rest, schema }: Routing,
  server: ViteDevServer | PreviewServer,
  options: CommonServerOptions,
  httpServer: HttpServer | null,
): Promise<() => Promise<void>> {
  const { createGatewayOn } = await import("../../gateway/src/index.ts");
  // Vite checks neither host nor origin on an upgrade that a plugin handles, so the gateway gets the same rules.
  const gateway = createGatewayOn(schema.current, {
    backend,
    prefix: "*",
    cors: corsOf(options.cors),
    allowedHosts: allowedHostsOf(server.config, options),
    onError: (error) => server.config.logger.warn(`[protolane] ${printable(error.rawMessage)}`, { timestamp: true }),
  });

  const proxiedByVite = ({ url = "" }: IncomingMessage): boolean =>
    Object.keys(options.proxy ?? {}).some((key) =>
      key.startsWith("^") ? new RegExp(key).test(url) : url.startsWith(key),
    );
  function onUpgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    // Other sockets belong to other listeners, such as Vite's own.
    if (!proxiedByVite(request)) gateway.handleUpgrade(request, socket, head, () => {});
  }
  server.middlewares.use((request, response, next) => {
    const handle = (): void => gateway.handleRequest(request, response, next);
    if (proxiedByVite(request) || (rest && isForTheApp(request, server.config))) next();
    else if (rest || /[?&]encoding=proto\b/.test(`${request.url}`)) schema.load().then(handle).catch(next);
    else handle();
  });
  httpServer?.on("upgrade", onUpgrade);
  // Node would cut an upload at 300 s, however well it is going. The gateway ends those that stall.
  if (server.httpServer) Object.assign(server.httpServer, { requestTimeout: 0 });

  return () => {
    httpServer?.off("upgrade", onUpgrade);
    return gateway.close(0);
  };
}

/** Vite's `cors` option, which is that of the `cors` package, in the gateway's terms. */
function corsOf(cors: CommonServerOptions["cors"]): CorsOptions | undefined {
  if (!cors) return undefined;
  const { origin: rule = "*", credentials = false } = cors === true ? {} : cors;
  const allows = (value: unknown, origin: string): boolean =>
    [value]
      .flat()
      .some((each) => (each instanceof RegExp ? origin.search(each) >= 0 : each === true || each === origin));
  if (rule === "*") return { origins: "*" };
  return {
    credentials,
    origins: (origin) =>
      typeof rule === "function"
        ? new Promise((resolve) =>
            rule(origin, (error, value) => resolve(!error && (value === "*" || allows(value, origin)))),
          )
        : allows(rule, origin),
  };
}
