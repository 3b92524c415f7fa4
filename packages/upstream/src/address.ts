import { isIPv6 } from "node:net";

/** A backend's address, understood. */
export interface Address {
  /** What Node's `connect` takes. */
  endpoint: { host: string; port: number } | { path: string };
  /** `host:port` or `unix:path`, for messages. */
  name: string;
  /** The default for `:authority`. */
  authority: string;
  /** Whether it asks for TLS. Only a URL says. */
  secure?: boolean;
}

/** The longest path of a socket that macOS takes. Linux takes 107 bytes, and Node cuts a longer one silently. */
const pathMaxBytes = process.platform === "linux" ? 107 : 103;

/** Reads `host:port`, a URL, or a name of gRPC's naming.md. Gives the reason instead if it is none of them. */
export function parseAddress(text: string): Address | string {
  // Digits after the colon are a port, since a host may be called "dns" or "unix".
  const [, scheme = "", rest = ""] = /^(unix|unix-abstract|dns|ipv4|ipv6):(?!\d+$)(.*)$/is.exec(text) ?? [];
  switch (scheme.toLowerCase()) {
    case "unix":
      if (/^\/\/(?!\/)/.test(rest)) return "needs a third slash before an absolute path, or none before a relative one";
      return socketAddress(text, rest.replace(/^\/\/\//, "/"));
    case "unix-abstract":
      return socketAddress(text, rest && `\0${rest}`);
    case "":
      if (text.includes("://")) return urlAddress(text);
      if (isIPv6(text)) return "needs brackets around its IPv6 address, and then a port";
      return /.:\d+$/.test(text) ? hostAddress(text) : "needs a host and a port";
    default: {
      if (/^\/\/[^/]/.test(rest))
        return "names a DNS server, but the system's resolver is used: write dns:///host:port";
      const host = rest.replace(/^\/+/, "");
      return hostAddress(isIPv6(host) ? `[${host}]:443` : /:\d+$/.test(host) ? host : `${host}:443`);
    }
  }
}

function socketAddress(name: string, path: string): Address | string {
  if (!path) return "needs the path of a socket";
  if (Buffer.byteLength(path) > pathMaxBytes)
    return `has a path of over ${pathMaxBytes} bytes, the most that a socket's may have`;
  // Node takes a path that reads as a number for a port.
  return { endpoint: { path: Number.isNaN(Number(path)) ? path : `./${path}` }, name, authority: "localhost" };
}

function hostAddress(hostAndPort: string): Address | string {
  const address = urlAddress(`http://${hostAndPort}`);
  return typeof address === "string" ? address : { ...address, secure: undefined };
}

function urlAddress(text: string): Address | string {
  if (text.includes(",")) return "lists several servers, which takes a load balancer";
  // A URL has no place for the interface of a link-local address, as in [fe80::1%eth0].
  const [zoneText = "", zone] = /%(?:25(?=.+\]))?([\w.-]+)(?=\])/.exec(text) ?? [];
  const written = text.replace(zoneText, "");
  if (!URL.canParse(written)) return "is not a valid host and port";
  const url = new URL(written);
  const secure = url.protocol === "https:";
  if (!secure && url.protocol !== "http:") return "has a scheme other than http or https";
  if (url.href !== `${url.origin}/`) return "has more than a host and a port";
  const port = Number(url.port || (secure ? 443 : 80));
  const host = url.hostname.replace(/^\[|\]$/g, "") + (zone ? `%${zone}` : "");
  const name = `${url.hostname}:${port}`;
  return { endpoint: { host, port }, name, authority: name, secure };
}
