import { type ClientHttp2Session, connect } from "node:http2";
import { connect as connectTcp, isIP, type Socket } from "node:net";
import { connect as connectTls } from "node:tls";
import { Code, ConnectError } from "@connectrpc/connect";
import type { Target } from "./target.ts";

const connectTimeoutMs = 10_000;
/** What a backend may send on one stream ahead of its reader, and so the memory that a stalled reader holds. */
const streamWindowBytes = 256 * 1024;
const connectionWindowBytes = 16 * 1024 * 1024;

/** An HTTP/2 connection to a backend. */
export interface Connection {
  session: ClientHttp2Session;
  /** Waits for the backend's settings, which prove that it speaks HTTP/2 and carry its stream limit. */
  ready: Promise<void>;
  destroy(): void;
}

export function connectTo(target: Target): Connection {
  const socket = openSocket(target);
  const session = connect(target.url, {
    createConnection: () => socket,
    settings: { enablePush: false, initialWindowSize: streamWindowBytes },
    // In MB. Flow control bounds each stream; Node's default of 10 would reset healthy ones on a busy connection.
    maxSessionMemory: 4096,
    maxHeaderListPairs: 1024,
  });
  // The socket itself, because a session only asks it to end, and waits for ever on one that is stuck.
  const destroy = (): void => void socket.destroy();

  const ready = new Promise<void>((resolve, reject) => {
    const fail = (cause?: Error): void => {
      clearTimeout(timer);
      destroy();
      reject(unreachable(target, cause));
    };
    const timer = setTimeout(fail, connectTimeoutMs, new Error(`no HTTP/2 handshake in ${connectTimeoutMs / 1000} s`));
    // These listeners stay: a later error also reaches each stream, which reports it.
    socket.on("error", fail);
    session.on("error", fail).once("close", fail);
    session.once("remoteSettings", () => {
      clearTimeout(timer);
      if (!session.destroyed) session.setLocalWindowSize(connectionWindowBytes);
      resolve();
    });
  });
  return { session, ready, destroy };
}

function openSocket({ host, port, tls }: Target): Socket {
  const servername = tls?.servername ?? (isIP(host) ? undefined : host);
  const socket = tls
    ? connectTls({ ...tls, host, port, servername, ALPNProtocols: ["h2"] })
    : connectTcp({ host, port });
  // TCP probes find a host that vanished. HTTP/2 pings would too, but gRPC servers hang up on frequent ones.
  return socket.setKeepAlive(true, 30_000);
}

function unreachable(target: Target, cause: NodeJS.ErrnoException | undefined): ConnectError {
  const reason = cause?.code ?? cause?.message ?? "it closed the connection";
  const message = `The gateway cannot reach the gRPC backend at ${target.name} (${reason}). ${advice(target, reason)}`;
  return new ConnectError(message, Code.Unavailable, undefined, undefined, cause);
}

function advice({ tls }: Target, reason: string): string {
  if (/REFUSED|UNREACH|NOTFOUND|EAI_|TIMEDOUT|NOTAVAIL/.test(reason))
    return "Check that it is running at that address.";
  if (!tls) return "Check that it is a gRPC server, and start the address with https:// if it uses TLS.";
  if (/ALTNAME/.test(reason)) return "Its certificate is for another name: set the TLS servername.";
  if (/SELF_SIGNED|UNABLE_TO/.test(reason)) return "Its certificate is not trusted: set the TLS ca.";
  return "Check that it serves gRPC over TLS, and whether it needs a client certificate.";
}
