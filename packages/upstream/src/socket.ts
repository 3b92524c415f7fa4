import { connect as connectTcp, isIP, type Socket } from "node:net";
import { checkServerIdentity, connect as connectTls } from "node:tls";
import type { Target } from "./target.ts";

/** Starts to connect to a backend, over TLS if it has that. */
export function openSocket({ endpoint, authority, tls }: Target): Socket {
  // Node gives each of a name's addresses 250 ms, which a distant host can miss.
  const options = { ...endpoint, autoSelectFamilyAttemptTimeout: 1000 };
  if (!tls) return tune(connectTcp(options));

  const name = tls.servername ?? authority.replace(/:\d+$/, "").replace(/^\[|\]$|\.$/g, "");
  return tune(
    connectTls({
      ...tls,
      ...options,
      // RFC 6066 allows no IP address as a server's name. Without one, Node would check the address that it has dialled.
      servername: isIP(name) ? undefined : name,
      checkServerIdentity: (_, certificate) => checkServerIdentity(name, certificate),
      ALPNProtocols: ["h2"],
    }),
  );
}

/** TCP's probes find a host that has vanished, also while the backend allows no PING. */
function tune(socket: Socket): Socket {
  return socket.setNoDelay().setKeepAlive(true, 10_000);
}
