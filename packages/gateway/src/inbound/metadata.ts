import type { IncomingMessage } from "node:http";
import type { Fields } from "../../../protocol/src/index.ts";
import { hopByHop, rawFields } from "../../../upstream/src/index.ts";

/** What concerns only the way from the browser to the gateway. */
const browserLeg = /^(?:host|expect|accept-encoding|content-encoding|x-grpc-web|sec-websocket-.*)$/;

/** What a browser or a proxy vouches for. A script cannot set these on a fetch, so it must not on a socket. */
const vouched = /^(?:cookie|origin|referer|forwarded|via|x-forwarded-.*|x-real-ip|sec-.*)$/;
/** What a browser adds to an upgrade by default, and lets a script replace on a fetch. */
const browserDefault = /^(?:accept|accept-language|cache-control|pragma|user-agent)$/;

function endToEnd(fields: Fields): Fields {
  const named = fields
    .filter(([name]) => name === "connection")
    .flatMap(([, value]) => value.toLowerCase().split(/\s*,\s*/));
  return fields.filter(([name]) => !hopByHop.test(name) && !browserLeg.test(name) && !named.includes(name));
}

/** The metadata of an HTTP request, with the caller's address added to `x-forwarded-for`. */
export function requestMetadata(request: IncomingMessage): Headers {
  const metadata = new Headers(endToEnd(rawFields(request.rawHeaders)));
  // HTTP/2 may split cookies, and Node has joined them with the right separator.
  if (request.headers.cookie) metadata.set("cookie", request.headers.cookie);
  if (request.socket.remoteAddress) metadata.append("x-forwarded-for", request.socket.remoteAddress);
  return metadata;
}

/** The metadata of a call on a socket: the upgrade's headers, and what the first message may add to them. */
export function socketMetadata(upgrade: IncomingMessage, sent: Headers): Headers {
  const metadata = requestMetadata(upgrade);
  const added = endToEnd([...sent]).filter(
    ([name]) => !vouched.test(name) && (!metadata.has(name) || browserDefault.test(name)),
  );
  for (const [name] of added) metadata.delete(name);
  for (const [name, value] of added) metadata.append(name, value);
  return metadata;
}
