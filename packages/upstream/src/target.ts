import { type ConnectionOptions, createSecureContext } from "node:tls";

/** How to reach a backend over TLS. `ca`, `cert` and `key` hold PEM text, not paths. */
export type BackendTls = Pick<ConnectionOptions, "ca" | "cert" | "key" | "passphrase" | "servername">;

/** One gRPC server: `"host:port"` or `"http://host:port"` for plaintext, `"https://host:port"` for TLS. */
export type Backend =
  | string
  | {
      /** Written like the string form. */
      address: string;
      /** Turns TLS on, with a custom CA, a client certificate or another server name. Default: the address decides. */
      tls?: BackendTls;
    };

/** A backend whose address has been checked. */
export interface Target {
  url: URL;
  host: string;
  port: number;
  /** `host:port`, for messages. */
  name: string;
  tls?: BackendTls;
}

/** Checks a backend as the user wrote it, and throws a `TypeError` that shows the right form. */
export function parseTarget(backend: Backend): Target {
  const { address, tls } = typeof backend === "string" ? { address: backend, tls: undefined } : (backend ?? {});
  const invalid = (reason: string): TypeError =>
    new TypeError(
      `The backend address ${JSON.stringify(address ?? backend)} ${reason}. ` +
        'Write "localhost:50051", or "https://api.example.com" for TLS.',
    );
  if (typeof address !== "string") throw invalid("is not a string");

  const hasScheme = address.includes("://");
  if (!hasScheme && !/.:\d+$/.test(address)) throw invalid("needs a host and a port");
  const written = hasScheme ? address : `${tls ? "https" : "http"}://${address}`;
  if (!URL.canParse(written)) throw invalid("is not a valid host and port");

  const url = new URL(written);
  const secure = url.protocol === "https:";
  if (!secure && url.protocol !== "http:") throw invalid("has a scheme other than http or https");
  if (url.href !== `${url.origin}/`) throw invalid("has more than a host and a port");
  if (tls && !secure) throw invalid("is plaintext but comes with TLS settings");
  if (Boolean(tls?.cert) !== Boolean(tls?.key)) {
    throw new TypeError(`The client certificate for ${address} needs both a cert and a key.`);
  }
  for (const [option, value] of Object.entries({ ca: tls?.ca, cert: tls?.cert, key: tls?.key })) {
    // Node ignores a CA that it cannot parse, and the handshake then fails with no hint of why.
    if ((typeof value === "string" || Buffer.isBuffer(value)) && !value.includes("-----BEGIN")) {
      throw new TypeError(`The TLS ${option} for ${address} is not PEM text. Pass the contents of a PEM file.`);
    }
  }
  // Throws now on a key that does not fit its certificate, and not in the middle of a call.
  if (tls) createSecureContext(tls);
  const port = Number(url.port || (secure ? 443 : 80));
  const host = url.hostname.replace(/^\[|\]$/g, "");
  return { url, host, port, name: `${url.hostname}:${port}`, tls: secure ? { ...tls } : undefined };
}
