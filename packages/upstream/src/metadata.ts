import type { Fields } from "../../protocol/src/index.ts";

/** What describes one connection or one body's framing (RFC 9110, 7.6.1), and so must not cross a proxy. */
export const hopByHop =
  /^(?::.*|connection|keep-alive|proxy-.*|te|trailer|transfer-encoding|upgrade|http2-settings|content-length)$/;

/** The content type and CORS are for the next hop to decide. */
const nextHops = /^(?:content-type$|access-control-)/;

export function fieldValue(fields: Fields, wanted: string): string | undefined {
  return fields.find(([name]) => name === wanted)?.[1];
}

/** The metadata in a backend's headers or trailers. */
export function responseMetadata(fields: Fields): Fields {
  const metadata: Fields = [];
  for (const [written, value] of fields) {
    const name = written.toLowerCase();
    if (hopByHop.test(name) || nextHops.test(name)) continue;
    // gRPC lets a message begin or end with a space, which the next hop's HTTP would trim.
    metadata.push([name, name === "grpc-message" ? value.replace(/^ | $/g, "%20") : value.trim()]);
  }
  return metadata;
}
