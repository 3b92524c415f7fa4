import type { IncomingMessage } from "node:http";
import type { Server } from "node:net";
import { isFileLoadingAllowed, normalizePath, type Plugin, type ResolvedConfig, type ViteDevServer } from "vite";
import { isCompilerInput } from "../../bundlers/src/index.ts";
import { findAppImports } from "../../compiler/src/index.ts";
import type { Inspector } from "../../inspector/src/index.ts";
import { allowedHostsOf } from "./allowed-hosts.ts";
import { serverTapPlugins, tapPlugin } from "./inspector-tap.ts";
import type { Session, SessionOf } from "./session.ts";

/** Serves the inspector at `/__protolane/` in `vite dev`, and has the app report its calls to it. */
export function inspectorPlugins(sessionOf: SessionOf, enabled: boolean = true): Plugin[] {
  if (typeof enabled !== "boolean") {
    throw new Error(`The option "inspector" given to protolane must be true or false, not ${JSON.stringify(enabled)}.`);
  }
  if (!enabled) return [];
  let inspector: Inspector | undefined;
  /** The .proto files that pages and server code have loaded, which finds those imported through an alias too. */
  const loaded = new Set<string>();

  function onLoad(path: string): void {
    if (!loaded.has(path)) inspector?.projectChanged();
    loaded.add(path);
  }

  const page: Plugin = {
    name: "protolane:inspector",
    apply: "serve",
    enforce: "pre",

    async configureServer(server) {
      if (!isVitest(server.config)) inspector = await mount(server, sessionOf(server.config), loaded);
    },

    watchChange: {
      // After the compiler has looked at the disk again.
      sequential: true,
      handler(file) {
        if (isCompilerInput(file)) inspector?.projectChanged();
      },
    },
  };
  return [page, tapPlugin(() => inspector, onLoad), ...serverTapPlugins(() => inspector, onLoad)];
}

/** Not by `mode` or the environment, which a real dev server that a test starts may share. */
function isVitest({ plugins }: ResolvedConfig): boolean {
  return plugins.some(({ name }) => /^vitest(?::|$)/.test(name));
}

async function mount(server: ViteDevServer, session: Session, loaded: Set<string>): Promise<Inspector> {
  const { createInspector } = await import("../../inspector/src/index.ts");
  const { root, base, server: options } = server.config;
  const inspector = createInspector({
    root,
    base,
    allowedHosts: allowedHostsOf(server.config, options),
    mayServe: (path) => isFileLoadingAllowed(server.environments.client.config, normalizePath(path)),
    compiler: session.compiler,
    imported: (files) => [
      ...loaded,
      ...findAppImports(files, session.compiler, session.declarations().layout).map(({ path }) => path),
    ],
  });

  const httpServers = new Set<Server>();
  function listenOn(httpServer: Server | null | undefined): void {
    if (httpServer && !httpServers.has(httpServer)) httpServers.add(httpServer.on("upgrade", inspector.handleUpgrade));
  }
  listenOn(server.httpServer);
  server.middlewares.use((request: IncomingMessage, response, next) => {
    // In middleware mode, only a request tells which server Vite is a part of.
    if (!server.httpServer) listenOn((request.socket as { server?: Server }).server);
    inspector.handleRequest(request, response, next);
  });

  const { close, printUrls } = server;
  server.close = () => {
    for (const httpServer of httpServers) httpServer.off("upgrade", inspector.handleUpgrade);
    inspector.close();
    return close.call(server);
  };
  server.printUrls = () => {
    printUrls.call(server);
    const [url] = [...(server.resolvedUrls?.local ?? []), ...(server.resolvedUrls?.network ?? [])];
    if (url) server.config.logger.info(addressLine(`${url.replace(/\/$/, "")}/__protolane/`));
  };
  return inspector;
}

/** A line in the manner of Vite's own. */
function addressLine(url: string): string {
  const hasColors = process.stdout.isTTY && process.stdout.hasColors();
  const paint = (code: number, text: string): string => (hasColors ? `\x1b[${code}m${text}\x1b[0m` : text);
  return `  ${paint(32, "➜")}  ${paint(1, "Inspector")}: ${paint(36, url)}`;
}
