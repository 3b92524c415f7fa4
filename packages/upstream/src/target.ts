import { type ConnectionOptions, createSecureContext } from "node:tls";
import { type Address, parseAddress } from "./address.ts";

/** How to reach a backend over TLS. `ca`, `cert` and `key` hold PEM text, not paths. */
export type BackendTls = Pick<ConnectionOptions, "ca" | "cert" | "key" | "passphrase" | "servername">;

/**
 * One gRPC server: `"host:port"` or `"http://host:port"` for plaintext, `"https://host:port"` for TLS, or
 * `"unix:/path"` for a Unix socket.
 */
export type Backend =
  | string
  | {
      /** Written like the string form. */
      address: string;
      /** Turns TLS on, with a custom CA, a client certificate or another server name. Default: the address decides. */
      tls?: BackendTls;
      /**
       * The `:authority` of calls, for a proxy that routes by it. Under TLS it is also the default `servername`.
       * Default: the address, or `localhost` for a Unix socket.
       */
      authority?: string;
      /**
       * Whether a connection that stops answering PING is given up. Turn it off for a server that stands still in a
       * debugger. Default: `true`.
       */
      ping?: boolean;
    };

/** A backend whose settings have been checked. */
export interface Target extends Omit<Address, "secure"> {
  tls?: BackendTls;
  ping: boolean;
}

/** Checks a backend as the user wrote it, and throws a `TypeError` that shows the right form. */
export function parseTarget(backend: Backend): Target {
  const { address, tls, authority, ping = true } = typeof backend === "string" ? { address: backend } : (backend ?? {});
  const invalid = (reason: string): TypeError =>
    new TypeError(
      `The backend address ${JSON.stringify(address ?? backend)} ${reason}. ` +
        'Write "localhost:50051", "https://api.example.com" for TLS, or "unix:/run/api.sock".',
    );
  const parsed = typeof address === "string" ? parseAddress(address) : "is not a string";
  if (typeof parsed === "string") throw invalid(parsed);
  const { secure = Boolean(tls), ...where } = parsed;
  if (tls && !secure) throw invalid("is plaintext but comes with TLS settings");
  if (tls) checkTls(tls, address);
  if (authority !== undefined && !/^(?:[\w.~-]+|\[[\da-f:.]+\])(?::\d+)?$/i.test(authority)) {
    throw new TypeError(`The authority ${JSON.stringify(authority)} is not a host. Write one like "api.example.com".`);
  }
  return { ...where, authority: authority ?? where.authority, tls: secure ? { ...tls } : undefined, ping };
}

function checkTls(tls: BackendTls, address: string): void {
  const { ca, cert, key } = tls;
  if (Boolean(cert) !== Boolean(key)) {
    throw new TypeError(`The client certificate for ${address} needs both a cert and a key.`);
  }
  for (const [option, value] of Object.entries({ ca, cert, key })) {
    // Node ignores a CA that it cannot parse, and the handshake then fails with no hint of why.
    if ((typeof value === "string" || Buffer.isBuffer(value)) && !value.includes("-----BEGIN")) {
      throw new TypeError(`The TLS ${option} for ${address} is not PEM text. Pass the contents of a PEM file.`);
    }
  }
  // Throws now on a key that does not fit its certificate, and not in the middle of a call.
  createSecureContext(tls);
}
