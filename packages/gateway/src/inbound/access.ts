import type { IncomingMessage } from "node:http";
import { isIP } from "node:net";
import { Code, ConnectError } from "@connectrpc/connect";
import { type CorsPolicy, hasAmbientCredentials, pageOrigin, UNNAMED_PAGE } from "../../../protocol/src/index.ts";
import { hostOf, schemeOf } from "./target.ts";

/**
 * Decides who may call. Resolves to the request's origin if that is listed and so gets CORS headers, and rejects with
 * `PermissionDenied` if the caller is refused. Browsers apply no CORS to WebSockets, so withholding headers is not enough.
 * A request that `isSimple` may have come with cookies and no preflight, and need not name its origin.
 */
export async function admit(
  request: IncomingMessage,
  cors: CorsPolicy,
  allowedHosts: readonly string[] | true,
  isSimple = false,
): Promise<string | undefined> {
  const header = (name: string): string | undefined => request.headers[name] as string | undefined;
  const origin = isSimple ? pageOrigin(header) : request.headers.origin;
  const host = hostOf(request);
  if (allowedHosts !== true && !isAllowedHost(host, allowedHosts)) {
    throw refusal(`requests for the host ${JSON.stringify(host)}. Add it to the allowed hosts.`);
  }
  // Browsers name the origin of every POST and every WebSocket, so this caller is not a page.
  if (origin === undefined) return undefined;
  if (await cors.allows(origin)) {
    const isUnasked = isSimple && !cors.credentials && hasAmbientCredentials(header);
    if (!isUnasked || isOwnOrigin(origin, host, request)) return origin;
    throw refusal(`calls with cookies from the origin ${JSON.stringify(origin)}. Allow credentials.`);
  }
  if (isOwnOrigin(origin, host, request)) return undefined;
  if (origin === "null") throw refusal(`calls from ${UNNAMED_PAGE}`);
  throw refusal(`calls from the origin ${JSON.stringify(origin)}. Add it to the CORS origins.`);
}

/** An origin is a scheme, a host and a port (RFC 6454). Anyone on the network can write the page at `http://`. */
function isOwnOrigin(origin: string, host: string, request: IncomingMessage): boolean {
  // The browser's own word holds behind a proxy that rewrites Host, or that ends TLS.
  const site = request.headers["sec-fetch-site"];
  if (site === "same-origin" || site === "cross-site") return site === "same-origin";
  const [scheme, originHost] = origin.split("://");
  const defaultPort = scheme === "https" ? ":443" : scheme === "http" ? ":80" : undefined;
  if (!defaultPort || scheme !== (schemeOf(request) ?? scheme)) return false;
  return host === originHost || host === originHost + defaultPort;
}

function refusal(what: string): ConnectError {
  return new ConnectError(`The gateway refuses ${what}`, Code.PermissionDenied);
}

/** Vite's rule against DNS rebinding: no outsider can point an IP address or localhost at this machine. */
function isAllowedHost(host: string, allowed: readonly string[]): boolean {
  const name = host.replace(/\.?(?::\d*)?$/, "");
  if (isIP(name.replace(/^\[(.*)\]$/, "$1"))) return true;
  return [".localhost", ...allowed]
    .map((entry) => entry.toLowerCase())
    .some((entry) => (entry.startsWith(".") ? `.${name}`.endsWith(entry) : name === entry));
}
