import { randomUUID } from "node:crypto";
import type { IncomingMessage, ServerResponse } from "node:http";
import type { Duplex } from "node:stream";
import { WebSocketServer } from "ws";
import { admit } from "../../../gateway/src/index.ts";
import { createCorsPolicy } from "../../../protocol/src/index.ts";
import { INSPECTOR_PROTOCOL } from "../calls/notices.ts";
import { readTap, sendAsset } from "./assets.ts";
import { createProjectDescriber, type ProjectSource } from "./describe-project.ts";
import { createHub } from "./hub.ts";
import { createServerTap } from "./server-tap.ts";

/**
 * What lets a page report calls. The app may be on any origin, as when a backend serves its HTML, so the proof is that
 * Vite let it read the tap's module. It outlives a restart of the server, as a service worker does.
 */
const token = randomUUID();

const ownOriginOnly = createCorsPolicy();

const forwardingHeaders = ["forwarded", "via", "x-forwarded-for", "x-forwarded-host", "x-real-ip"];

export interface InspectorOptions extends ProjectSource {
  /** Vite's `base`. The inspector answers below it, and at the server's root. */
  base: string;
  allowedHosts: readonly string[] | true;
}

/** The inspector's share of a dev server. */
export interface Inspector {
  handleRequest(request: IncomingMessage, response: ServerResponse, next: (error?: unknown) => void): void;
  handleUpgrade(request: IncomingMessage, socket: Duplex, head: Buffer, next: () => void): void;
  /** The module for the app, which starts reporting calls and exports `tapChannel`. */
  tapModule(): Promise<string>;
  /** The same for an environment of Vite's that runs in this process. */
  serverTapModule(environment: string): string;
  projectChanged(): void;
  close(): void;
}

export function createInspector(options: InspectorOptions): Inspector {
  const { base, allowedHosts } = options;
  const hub = createHub(createProjectDescriber(options));
  const serverTap = createServerTap(hub.addServerCall);
  const sockets = new WebSocketServer({ noServer: true });

  /** What follows `__protolane` in a request's path. A framework that mounts Vite below a path keeps `originalUrl`. */
  function routeOf(request: IncomingMessage & { originalUrl?: string }): string | undefined {
    const [path] = (request.originalUrl ?? request.url ?? "").split("?");
    const home = [`${base}__protolane`, "/__protolane"].find((each) => `${path}/`.startsWith(`${each}/`));
    return home === undefined ? undefined : path.slice(home.length);
  }

  return {
    projectChanged: hub.projectChanged,
    serverTapModule: serverTap.module,

    handleRequest(request, response, next) {
      const route = routeOf(request);
      if (route === undefined) next();
      else if (route === "") response.writeHead(302, { location: "__protolane/" }).end();
      else sendAsset(route.slice(1) || "index.html", response).catch(next);
    },

    handleUpgrade(request, socket, head, next) {
      const route = routeOf(request);
      if (route === undefined || request.headers["sec-websocket-protocol"] !== INSPECTOR_PROTOCOL) return next();
      // Node takes its own listener off an upgraded socket, and an error with none would end the process.
      socket.on("error", () => {});
      const refuse = (): unknown => socket.end("HTTP/1.1 403 Forbidden\r\nconnection: close\r\n\r\n");
      const isForwarded = forwardingHeaders.some((name) => name in request.headers);
      const accept = (add: typeof hub.addViewer): void =>
        sockets.handleUpgrade(request, socket, head, (webSocket) => {
          webSocket.on("error", () => {});
          add(webSocket, request.socket.remoteAddress ?? "", isForwarded);
        });

      if (route === `/report/${token}`) accept(hub.addApp);
      // Not by Vite's `cors`, whose default lets in every port of localhost.
      else if (route === "/view") admit(request, ownOriginOnly, allowedHosts).then(() => accept(hub.addViewer), refuse);
      else refuse();
    },

    async tapModule() {
      const path = JSON.stringify(`${base}__protolane/report/${token}`);
      return `${await readTap()}\nexport const tapChannel = protolaneTap.startTap(import.meta.url, ${path});\n`;
    },

    close() {
      serverTap.close();
      for (const socket of sockets.clients) socket.terminate();
      sockets.close();
    },
  };
}
