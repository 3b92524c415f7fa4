import type { OutgoingHttpHeaders } from "node:http2";
import type { Fields } from "../../protocol/src/index.ts";

/** What describes one connection or one body's framing (RFC 9110, 7.6.1), and so must not cross a proxy. */
export const hopByHop =
  /^(?::.*|connection|keep-alive|proxy-.*|te|trailer|transfer-encoding|upgrade|http2-settings|content-length)$/;

/** Pairs up one of Node's raw header lists. Its header objects join some repeated fields and drop others. */
export function rawFields(raw: string[]): Fields {
  return Array.from({ length: raw.length / 2 }, (_, i) => [raw[2 * i].toLowerCase(), raw[2 * i + 1]]);
}

/** The headers of the native gRPC request for a call. */
export function requestHeaders(path: string, codec: string, metadata: Headers): OutgoingHttpHeaders {
  // Fetch joins repeated values with commas, which gRPC's C core would try to decode as one base64 value.
  const fields = [...metadata].map(([name, value]) => [name, name.endsWith("-bin") ? value.split(/\s*,\s*/) : value]);
  return {
    ...Object.fromEntries(fields),
    // The one name whose values fetch keeps apart.
    "set-cookie": metadata.getSetCookie(),
    ":method": "POST",
    ":path": path,
    "content-type": codec === "proto" ? "application/grpc" : `application/grpc+${codec}`,
    te: "trailers",
  };
}

/** The metadata in a backend's headers or trailers. The content type and CORS are for the next hop to decide. */
export function responseMetadata(raw: string[]): Fields {
  return rawFields(raw).filter(([name]) => !hopByHop.test(name) && !/^(?:content-type$|access-control-)/.test(name));
}
