import type { IncomingMessage } from "node:http";
import type { Duplex } from "node:stream";
import type { CommonServerOptions, HttpServer, Plugin, PreviewServer, ViteDevServer } from "vite";
import type { Backends, CorsOptions } from "../../gateway/src/index.ts";

/** Puts a gateway to the `proxy` option's backends in the dev and preview servers. */
export function proxyPlugin(backend: Backends | undefined): Plugin {
  // By environment, because on a restart the new server is set up before the old one closes.
  const unmounts = new WeakMap<object, () => Promise<void>>();
  return {
    name: "protolane:proxy",
    async configureServer(server) {
      if (backend === undefined) return;
      const { middlewareMode } = server.config.server;
      const httpServer = typeof middlewareMode === "object" ? middlewareMode.server : server.httpServer;
      unmounts.set(server.environments.client, await mount(backend, server, server.config.server, httpServer));
    },
    // The one hook that every Vite since 6 calls when a dev server closes. In middleware mode the HTTP server lives on.
    async closeBundle() {
      await unmounts.get(this.environment)?.();
    },
    async configurePreviewServer(server) {
      if (backend === undefined) return;
      server.httpServer.once("close", await mount(backend, server, server.config.preview, server.httpServer));
    },
  };
}

/** Returns the function that takes the gateway out again. */
async function mount(
  backend: Backends,
  server: ViteDevServer | PreviewServer,
  options: CommonServerOptions,
  httpServer: HttpServer | null,
): Promise<() => Promise<void>> {
  const { createGateway } = await import("../../gateway/src/index.ts");
  // Vite checks neither host nor origin on an upgrade that a plugin handles, so the gateway gets the same rules.
  const gateway = createGateway({
    backend,
    prefix: "*",
    cors: corsOf(options.cors),
    // As in Vite: under HTTPS, the certificate already defeats DNS rebinding.
    allowedHosts: options.https ? true : (options.allowedHosts ?? []),
    onError: (error) => server.config.logger.warn(`[protolane] ${error.rawMessage}`, { timestamp: true }),
  });

  const proxiedByVite = ({ url = "" }: IncomingMessage): boolean =>
    Object.keys(options.proxy ?? {}).some((key) =>
      key.startsWith("^") ? new RegExp(key).test(url) : url.startsWith(key),
    );
  function onUpgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    // Other sockets belong to other listeners, such as Vite's own.
    if (!proxiedByVite(request)) gateway.handleUpgrade(request, socket, head, () => {});
  }
  server.middlewares.use((request, response, next) =>
    proxiedByVite(request) ? next() : gateway.handleRequest(request, response, next),
  );
  httpServer?.on("upgrade", onUpgrade);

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
