import type { AddressInfo, Server } from "node:net";
import { Server as TlsServer } from "node:tls";
import type { ViteDevServer } from "vite";
import { forEachHttpServer } from "./http-servers.ts";

/** Time for whoever started the server to print its addresses. */
const PATIENCE_MS = 1000;

/** In Nuxt 3, two dev servers share one. */
const announced = new WeakSet<Server>();

/** Prints the inspector's address below Vite's own, or by itself in a framework that does not ask Vite for those. */
export function printAddress(vite: ViteDevServer): void {
  const { printUrls, config } = vite;
  let isPrinted = false;

  function print(fallback?: string): void {
    const [url = fallback] = [...(vite.resolvedUrls?.local ?? []), ...(vite.resolvedUrls?.network ?? [])];
    if (url) config.logger.info(addressLine(`${url.replace(/\/$/, "")}/__protolane/`));
    isPrinted = true;
  }

  vite.printUrls = () => {
    printUrls.call(vite);
    print();
  };
  forEachHttpServer(vite, (server) => {
    function printIfUnasked(): void {
      if (isPrinted || !server.listening || announced.has(server)) return;
      announced.add(server);
      print(urlOf(server));
    }
    const wait = (): unknown => setTimeout(printIfUnasked, PATIENCE_MS).unref();
    if (server.listening) wait();
    else server.once("listening", wait);
  });
}

/** A server on a Unix socket has none. */
function urlOf(server: Server): string | undefined {
  const { address, port } = server.address() as Partial<AddressInfo>;
  if (!address) return undefined;
  const host = /^(?:::1?|0\.0\.0\.0)$/.test(address) ? "localhost" : address.replace(/.*:.*/, "[$&]");
  return `${server instanceof TlsServer ? "https" : "http"}://${host}:${port}`;
}

/** A line in the manner of Vite's own. */
function addressLine(url: string): string {
  const hasColors = process.stdout.isTTY && process.stdout.hasColors();
  const paint = (code: number, text: string): string => (hasColors ? `\x1b[${code}m${text}\x1b[0m` : text);
  return `  ${paint(32, "➜")}  ${paint(1, "Inspector")}: ${paint(36, url)}`;
}
