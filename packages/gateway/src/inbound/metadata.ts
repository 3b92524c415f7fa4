import type { IncomingMessage } from "node:http";
import type { Fields } from "../../../protocol/src/index.ts";
import { hopByHop, type Metadata } from "../../../upstream/src/index.ts";

/** What concerns only the way from the browser to the gateway. */
const browserLeg = /^(?:host|expect|accept-encoding|content-encoding|x-grpc-web|sec-websocket-.*)$/;

/** What a browser or a proxy vouches for. A script cannot set these on a fetch, so it must not on a socket. */
const vouched = /^(?:cookie|origin|referer|forwarded|via|x-forwarded-.*|x-real-ip|sec-.*)$/;
/** What a browser adds to an upgrade by default, and lets a script replace on a fetch. */
const browserDefault = /^(?:accept|accept-language|cache-control|pragma|user-agent)$/;

/** The items of a header that is a list, in lower case. */
export function tokensOf(value: string | string[] = ""): string[] {
  return `${value}`.split(",").map((token) => token.trim().toLowerCase());
}

function append(metadata: Metadata, name: string, value: string): void {
  const values = metadata.get(name);
  if (values) values.push(value);
  else metadata.set(name, [value]);
}

export function groupFields(fields: Fields): Metadata {
  const metadata: Metadata = new Map();
  for (const [name, value] of fields) append(metadata, name, value);
  return metadata;
}

/** `raw` has names and values in turn. */
function endToEnd(raw: string[], connection: string | undefined): Metadata {
  const metadata: Metadata = new Map();
  for (let at = 0; at < raw.length; at += 2) {
    const name = raw[at].toLowerCase();
    if (!hopByHop.test(name) && !browserLeg.test(name)) append(metadata, name, raw[at + 1]);
  }
  for (const name of tokensOf(connection)) metadata.delete(name);
  return metadata;
}

/** The metadata of an HTTP request, with the caller's address added to `x-forwarded-for`. */
export function requestMetadata({ rawHeaders, headers, socket }: IncomingMessage): Metadata {
  const metadata = endToEnd(rawHeaders, headers.connection);
  // Middleware may have edited the cookies.
  if (headers.cookie) metadata.set("cookie", [headers.cookie]);
  // A listener on both families sees an IPv4 caller as ::ffff:192.0.2.1.
  if (socket.remoteAddress) append(metadata, "x-forwarded-for", socket.remoteAddress.replace(/^::ffff:(?=\d+\.)/, ""));
  return metadata;
}

/** The metadata of a call on a socket: the upgrade's headers, and what the first message may add to them. */
export function socketMetadata(upgrade: IncomingMessage, sent: Headers): Metadata {
  const metadata = requestMetadata(upgrade);
  for (const [name, values] of endToEnd([...sent].flat(), sent.get("connection") ?? undefined)) {
    if (!vouched.test(name) && (!metadata.has(name) || browserDefault.test(name))) metadata.set(name, values);
  }
  return metadata;
}
