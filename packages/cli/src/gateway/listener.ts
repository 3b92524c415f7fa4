import { once } from "node:events";
import { createServer, maxHeaderSize, type Server } from "node:http";
import { createSecureServer, type Http2Session } from "node:http2";
import { type AddressInfo, type Socket, Server as TcpServer } from "node:net";
import type { Duplex } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import { Code, ConnectError } from "@connectrpc/connect";
import { errorReply, type Gateway, replyOnSocket, textReply } from "../../../gateway/src/index.ts";

export interface ListenerTls {
  cert: Buffer;
  key: Buffer;
}

/** Longer than nginx and load balancers keep a connection, so that they never reuse one that is closing. */
const idleMs = 75_000;
/** Node would cut every request at 300 s. The gateway ends those that stall instead. */
const timeouts = { keepAliveTimeout: idleMs, headersTimeout: 60_000, requestTimeout: 0 };
/** TCP's probes find a caller that has vanished from a quiet stream. */
const probes = { keepAlive: true, keepAliveInitialDelay: 30_000 };
/** The default queue of 511 overflows when a crowd reconnects. */
const backlog = 4096;
/** nghttp2 drops a connection after 1,000 quick resets, with all its calls. Before that, its new calls move to another. */
const maxResets = 400;
/** The time for a request that was on its way when the port closed. */
const inFlightMs = 100;
/** The time for connections with no call left to close in good order. */
const farewellMs = 1000;

/** The command's server: HTTP/1.1, or under TLS HTTP/2 too. */
export class Listener {
  readonly #server: Server;
  readonly #scheme: string;
  readonly #sockets = new Set<Socket>();
  readonly #sessions = new Set<Http2Session>();
  #closed: Promise<unknown> | undefined;

  constructor(gateway: Gateway, tls: ListenerTls | undefined) {
    this.#scheme = tls ? "https" : "http";
    this.#server = Object.assign(tls ? createTlsServer(tls) : createServer(probes), timeouts)
      .on("request", gateway.handleRequest)
      .on("upgrade", gateway.handleUpgrade)
      .on("clientError", answerClientError)
      .on("connection", (socket) => track(this.#sockets, socket))
      .on("session", (session: Http2Session) => this.#onSession(session));
  }

  /** Resolves to the URL. */
  async listen(host: string, port: number): Promise<string> {
    try {
      await once(this.#server.listen({ host, port, backlog }), "listening");
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      throw new Error(`Cannot listen on ${host}:${port} (${code}). Choose another --port or --host.`);
    }
    // Such as running out of file descriptors, which passes.
    this.#server.on("error", (error) => console.error(`The gateway could not accept a connection: ${error.message}`));
    const { address, family, port: bound } = this.#server.address() as AddressInfo;
    return `${this.#scheme}://${family === "IPv6" ? `[${address}]` : address}:${bound}`;
  }

  /** Closes the port, and from then on each connection that has no call, so that callers go elsewhere. */
  async stopAccepting(): Promise<void> {
    // HTTP's own `close` would drop idle connections at once, with any request that is on its way.
    this.#closed = new Promise((resolve) => TcpServer.prototype.close.call(this.#server, resolve));
    for (const session of this.#sessions) session.close();
    if (this.#sockets.size > 0) await sleep(inFlightMs);
    const closeIdle = (): void => this.#server.closeIdleConnections?.();
    closeIdle();
    setInterval(closeIdle, inFlightMs).unref();
  }

  /** Ends what is left when no call is. An HTTP/2 caller gets until `graceOver` to read what it has been sent. */
  async close(graceOver: Promise<void>): Promise<void> {
    const farewells = [...this.#sessions].map((session) => new Promise((resolve) => session.once("close", resolve)));
    const waited = Promise.race([Promise.all(farewells), graceOver]).then(() => sleep(farewellMs, 0, { ref: false }));
    await Promise.race([this.#closed, waited]);
    for (const socket of this.#sockets) socket.destroy();
  }

  #onSession(session: Http2Session): void {
    track(this.#sessions, session);
    // A session that is closed takes no new streams, and lets those that it has go on.
    session.setTimeout(idleMs, () => session.close());
    // Streams bound the memory. A small window for the connection would let one paused upload hold up the others.
    session.setLocalWindowSize(2 ** 30);
    let resets = 0;
    session.on("stream", (stream) =>
      stream.once("close", () => stream.rstCode && ++resets === maxResets && session.close()),
    );
    if (this.#closed) session.close();
  }
}

function createTlsServer(tls: ListenerTls): Server {
  const server = createSecureServer({
    ...tls,
    ...probes,
    allowHTTP1: true,
    // A browser sends each cookie as a field of its own.
    maxHeaderListPairs: 1024,
    // In MB. Past its default of 10, Node refuses new streams, and the gateway has a limit of its own.
    maxSessionMemory: 4096,
    settings: { initialWindowSize: 256 * 1024, maxConcurrentStreams: 500 },
  });
  // With `allowHTTP1` it has an HTTP server's events and timeouts, and its requests have the same interface.
  return server as unknown as Server;
}

function track<T extends Socket | Http2Session>(all: Set<T>, one: T): void {
  all.add(one);
  one.once("close", () => all.delete(one));
}

/** As Node does, but for metadata that is too large with a status that a gRPC-Web client can read. */
function answerClientError({ code = "" }: NodeJS.ErrnoException, socket: Duplex): void {
  const isAnswering = (socket as { _httpMessage?: { headersSent: boolean } })._httpMessage?.headersSent;
  if (!socket.writable || isAnswering || !/^HPE_|TIMEOUT/.test(code)) return void socket.destroy();
  if (code === "HPE_HEADER_OVERFLOW") {
    const message = `The call has over ${maxHeaderSize} bytes of metadata, cookies included. Send less.`;
    replyOnSocket(socket, errorReply(431, new ConnectError(message, Code.ResourceExhausted)));
  } else if (code.includes("TIMEOUT")) {
    replyOnSocket(socket, textReply(408, "The request's headers took too long."));
  } else {
    replyOnSocket(socket, textReply(400, "This is a gRPC-Web gateway, and the request is not HTTP/1.1."));
  }
}
