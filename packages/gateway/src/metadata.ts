import type { IncomingMessage } from "node:http";
import type { OutgoingHttpHeaders } from "node:http2";

/** Metadata in its order, with repeated names kept apart. */
export type Fields = [name: string, value: string][];

/** What describes one connection or one body's framing (RFC 9110, 7.6.1), and so must not cross a proxy. */
const hopByHop =
  /^(?::.*|connection|keep-alive|proxy-.*|te|trailer|transfer-encoding|upgrade|http2-settings|content-length)$/;
const browserLeg = /^(?:host|expect|accept-encoding|content-encoding|x-grpc-web|sec-websocket-.*)$/;

/** What a browser or a proxy vouches for. A script cannot set these on a fetch, so it must not on a socket. */
const vouched = /^(?:cookie|origin|referer|forwarded|via|x-forwarded-.*|x-real-ip|sec-.*)$/;
/** What a browser adds to an upgrade by default, and lets a script replace on a fetch. */
const browserDefault = /^(?:accept|accept-language|cache-control|pragma|user-agent)$/;

/** Pairs up one of Node's raw header lists. Its header objects join some repeated fields and drop others. */
function pairs(raw: string[]): Fields {
  return Array.from({ length: raw.length / 2 }, (_, i) => [raw[2 * i].toLowerCase(), raw[2 * i + 1]]);
}

function endToEnd(fields: Fields): Fields {
  const named = fields
    .filter(([name]) => name === "connection")
    .flatMap(([, value]) => value.toLowerCase().split(/\s*,\s*/));
  return fields.filter(([name]) => !hopByHop.test(name) && !browserLeg.test(name) && !named.includes(name));
}

/** The metadata of an HTTP request, with the caller's address added to `x-forwarded-for`. */
export function requestMetadata(request: IncomingMessage): Headers {
  const metadata = new Headers(endToEnd(pairs(request.rawHeaders)));
  // HTTP/2 may split cookies, and Node has joined them with the right separator.
  if (request.headers.cookie) metadata.set("cookie", request.headers.cookie);
  if (request.socket.remoteAddress) metadata.append("x-forwarded-for", request.socket.remoteAddress);
  return metadata;
}

/** The metadata of a call on a socket: the upgrade's headers, and what the first message may add to them. */
export function socketMetadata(upgrade: IncomingMessage, sent: Headers): Headers {
  const metadata = requestMetadata(upgrade);
  for (const [name, value] of endToEnd([...sent])) {
    if (!vouched.test(name) && (!metadata.has(name) || browserDefault.test(name))) metadata.set(name, value);
  }
  return metadata;
}

/** The headers of the native gRPC request for a call. */
export function backendHeaders(path: string, codec: string, metadata: Headers): OutgoingHttpHeaders {
  // Fetch joins repeated values with commas, which gRPC's C core would try to decode as one base64 value.
  const fields = [...metadata].map(([name, value]) => [name, name.endsWith("-bin") ? value.split(/\s*,\s*/) : value]);
  return {
    ...Object.fromEntries(fields),
    ":method": "POST",
    ":path": path,
    "content-type": codec === "proto" ? "application/grpc" : `application/grpc+${codec}`,
    te: "trailers",
  };
}

/** The metadata in a backend's headers or trailers. The gateway alone decides the content type and CORS. */
export function responseMetadata(raw: string[]): Fields {
  return pairs(raw).filter(([name]) => !hopByHop.test(name) && !/^(?:content-type$|access-control-)/.test(name));
}
