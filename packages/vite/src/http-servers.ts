import type { IncomingMessage } from "node:http";
import type { Server } from "node:net";
import type { PreviewServer, ViteDevServer } from "vite";

/** Calls `onServer` once with each HTTP server that Vite answers in, as soon as that is known. */
export function forEachHttpServer(vite: ViteDevServer | PreviewServer, onServer: (server: Server) => void): void {
  const known = new Set<Server>();
  function add(server: Server | null | undefined): void {
    if (!server || known.has(server)) return;
    known.add(server);
    onServer(server);
  }

  add(vite.httpServer);
  if (vite.httpServer) return;
  // In middleware mode, a framework may name its server for the sake of a proxy or of hot updates. Else a request tells.
  const { middlewareMode, hmr, ws } = vite.config.server;
  for (const options of [middlewareMode, hmr, ws]) add((options as { server?: Server } | undefined)?.server);
  vite.middlewares.use((request: IncomingMessage, _response, next) => {
    add((request.socket as { server?: Server }).server);
    next();
  });
}
