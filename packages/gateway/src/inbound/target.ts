import type { IncomingMessage } from "node:http";

/** A target as it is sent to a proxy. A server must take it too, and let its host win (RFC 9112, 3.2.2). */
const absoluteForm = /^https?:\/\/([^/?#]*)/i;

/** The path that a request is for, without its query. */
export function pathOf({ url = "" }: IncomingMessage): string {
  return url.replace(absoluteForm, "").split("?", 1)[0];
}

/** The host that a request is for, in lower case, with its port if it names one. */
export function hostOf({ url = "", headers }: IncomingMessage): string {
  return String(absoluteForm.exec(url)?.[1] ?? headers[":authority"] ?? headers.host ?? "").toLowerCase();
}

/** The scheme that the caller used, or `undefined` if a proxy in front may have ended TLS without saying so. */
export function schemeOf({ socket, headers }: IncomingMessage): string | undefined {
  if ((socket as { encrypted?: boolean }).encrypted) return "https";
  const said = headers["x-forwarded-proto"] ?? /^[^,]*?\bproto="?(\w+)/i.exec(headers.forwarded ?? "")?.[1];
  // The first proxy's word comes first. Traefik says "wss" for a socket.
  const scheme = /^\s*(?:http|ws)(s?)\s*(?:,|$)/i.exec(`${said}`);
  return scheme ? `http${scheme[1].toLowerCase()}` : undefined;
}

export function queryOf({ url = "" }: IncomingMessage): URLSearchParams {
  return new URLSearchParams(/\?.*/s.exec(url)?.[0]);
}
