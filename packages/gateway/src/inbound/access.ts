import type { IncomingMessage } from "node:http";
import { isIP } from "node:net";
import { Code, ConnectError } from "@connectrpc/connect";
import type { CorsPolicy } from "../../../protocol/src/index.ts";

/**
 * Decides who may call. Resolves to the request's origin if that is listed and so gets CORS headers, and rejects with
 * `PermissionDenied` if the caller is refused. Browsers apply no CORS to WebSockets, so withholding headers is not enough.
 */
export async function admit(
  { headers }: IncomingMessage,
  cors: CorsPolicy,
  allowedHosts: readonly string[] | true,
): Promise<string | undefined> {
  const { origin } = headers;
  const host = String(headers[":authority"] ?? headers.host ?? "").toLowerCase();
  if (allowedHosts !== true && !isAllowedHost(host, allowedHosts)) {
    throw refusal(`requests for the host ${JSON.stringify(host)}. Add it to the allowed hosts.`);
  }
  // Browsers name the origin of every POST and every WebSocket, so this caller is not a page.
  if (origin === undefined) return undefined;
  if (await cors.allows(origin)) return origin;
  // The browser's own word holds behind a proxy that rewrites Host.
  if (headers["sec-fetch-site"] === "same-origin" || origin.split("://")[1] === host) return undefined;
  throw refusal(`calls from the origin ${JSON.stringify(origin)}. Add it to the CORS origins.`);
}

function refusal(what: string): ConnectError {
  return new ConnectError(`The gateway refuses ${what}`, Code.PermissionDenied);
}

/** Vite's rule against DNS rebinding: no outsider can point an IP address or localhost at this machine. */
function isAllowedHost(host: string, allowed: readonly string[]): boolean {
  const name = host.replace(/:\d+$/, "");
  if (isIP(name.replace(/^\[(.*)\]$/, "$1"))) return true;
  return [".localhost", ...allowed]
    .map((entry) => entry.toLowerCase())
    .some((entry) => (entry.startsWith(".") ? `.${name}`.endsWith(entry) : name === entry));
}
