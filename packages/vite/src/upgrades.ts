import type { IncomingMessage } from "node:http";
import type { Server } from "node:net";
import type { Duplex } from "node:stream";
import type { PreviewServer, ViteDevServer } from "vite";
import { forEachHttpServer } from "./http-servers.ts";

/** It calls `next`, before it returns, for a socket that is not its own. */
export type UpgradeHandler = (request: IncomingMessage, socket: Duplex, head: Buffer, next: () => void) => void;

const handlersOf = new WeakMap<Server, Set<UpgradeHandler>>();

/**
 * Shows a handler each upgrade before the HTTP server's listeners, which never hear of one that it takes. Those of
 * Cloudflare's plugin and of Nuxt destroy every socket that their app does not serve. Returns the function that undoes this.
 */
export function takeUpgrades(vite: ViteDevServer | PreviewServer, handler: UpgradeHandler): () => void {
  const undos: (() => void)[] = [];
  forEachHttpServer(vite, (server) => {
    const handlers = handlersOf.get(server) ?? intercept(server);
    // With no listener, Node would take an upgrade for a plain request.
    const listener = (): void => {};
    handlers.add(handler);
    server.on("upgrade", listener);
    undos.push(() => {
      handlers.delete(handler);
      server.off("upgrade", listener);
    });
  });
  return () => {
    for (const undo of undos.splice(0)) undo();
  };
}

function intercept(server: Server): Set<UpgradeHandler> {
  const handlers = new Set<UpgradeHandler>();
  const emit = server.emit.bind(server) as (event: string, ...args: unknown[]) => boolean;
  function offer([handler, ...others]: UpgradeHandler[], upgrade: [IncomingMessage, Duplex, Buffer]): boolean {
    if (!handler) return emit("upgrade", ...upgrade);
    handler(...upgrade, () => offer(others, upgrade));
    return true;
  }
  server.emit = (event: string, ...args: unknown[]) =>
    // The newest first: on a restart, the new dev server is set up before the old one closes.
    event === "upgrade" ? offer([...handlers].reverse(), args as Parameters<typeof offer>[1]) : emit(event, ...args);
  handlersOf.set(server, handlers);
  return handlers;
}
