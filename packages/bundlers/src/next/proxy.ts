// Next lets a config add no handler to its server. So the gateway has a port of its own, to which rewrites lead.
import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer, type IncomingMessage } from "node:http";
import type { AddressInfo } from "node:net";
import type { NextConfig } from "next";
import { displayPath, isScript, listProject, memoize } from "../../../compiler/src/index.ts";
import { createGatewayOn } from "../../../gateway/src/index.ts";
import { DEFAULT_READ_MAX_BYTES } from "../../../protocol/src/index.ts";
import { overlapWarnings } from "../proxy/overlap.ts";
import { createProxySchema } from "../proxy/schema.ts";
import type { Session } from "../session.ts";
import type { ProxySettings } from "./options.ts";
import { warn } from "./process.ts";
import type { Release } from "./release.ts";
import { withCallRewrites } from "./rewrites.ts";

export interface DevProxy {
  /** The config, with what leads its calls to the gateway. */
  addTo(config: NextConfig, release: Release): NextConfig;
  projectChanged(): void;
}

/** Next would cut a stream that is quiet for 30 s, and a request after 10 MB. */
function withLimits(given: NextConfig["experimental"], { bodyLimit }: Release): NextConfig["experimental"] {
  // Next refuses a config that has this limit under both its names.
  const size = bodyLimit && !given?.middlewareClientMaxBodySize && { [bodyLimit]: 2 * DEFAULT_READ_MAX_BYTES };
  return { proxyTimeout: 2 ** 31 - 1, ...size, ...given };
}

export function createProxy(settings: ProxySettings, config: NextConfig, session: Session): DevProxy {
  const { backend, prefix, rest } = settings;
  const warnOnce = memoize(warn);
  const schema = createProxySchema(session, rest, warnOnce);
  const gateway = createGatewayOn(schema.current, {
    backend,
    prefix: prefix ?? "*",
    allowedHosts: (config.allowedDevOrigins ?? []).map((host) => host.replace(/^\*+\./, ".")),
    onError: (error) => warn(error.rawMessage),
  });

  // The gateway itself ends an upload that stalls.
  const server = createServer({ requestTimeout: 0 }, async (request, response) => {
    if (schema.isNeededBy(request)) await schema.load();
    gateway.handleRequest(asSent(request), response);
  });
  server.on("upgrade", (request, socket, head) => gateway.handleUpgrade(asSent(request), socket, head));
  const listening = once(server.listen(0, "127.0.0.1").unref(), "listening");

  return {
    addTo(config, release) {
      return {
        ...config,
        experimental: withLimits(config.experimental, release),
        async rewrites() {
          await listening;
          const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
          return withCallRewrites((await config.rewrites?.()) ?? [], settings, origin);
        },
      };
    },
    projectChanged() {
      schema.changed();
      const { files } = listProject(session.compiler.project);
      for (const text of [...overlapWarnings(files, prefix), ...socketWarnings(files, config)]) warnOnce(text);
    },
  };
}

/** Next redirects before it rewrites, and a WebSocket follows no redirect. */
function socketWarnings(files: string[], { trailingSlash, skipTrailingSlashRedirect }: NextConfig): string[] {
  if (!trailingSlash || skipTrailingSlashRedirect) return [];
  return files
    .filter((file) => isScript(file) && readFileSync(file, "utf8").includes("protolane/websocket"))
    .map(
      (file) =>
        `With trailingSlash, Next never lets the WebSocket calls of ${displayPath(file)} reach "proxy". Set skipTrailingSlashRedirect: true in development.`,
    );
}

/** Next puts our address in `Host`, and the gateway checks the caller against the one that the browser named. */
function asSent(request: IncomingMessage): IncomingMessage {
  const { headers, socket } = request;
  if (headers.host === `127.0.0.1:${socket.localPort}`) headers.host = `${headers["x-forwarded-host"] ?? headers.host}`;
  return request;
}
