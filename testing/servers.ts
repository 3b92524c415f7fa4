import { once } from "node:events";
import { createServer } from "node:http";
import { createServer as createHttp2Server } from "node:http2";
import { connect, createServer as createTcpServer } from "node:net";
import { onTestFinished } from "vitest";
import { createGateway } from "../packages/gateway/src/index.ts";

/** Listens on loopback until the test ends. `kill` drops every connection, as a crash would. */
export async function listen(server, port = 0) {
  const sockets = new Set();
  server.on("connection", (socket) => sockets.add(socket));
  await once(server.listen(port, "127.0.0.1"), "listening");
  const kill = () => {
    server.close();
    for (const socket of sockets) socket.destroy();
  };
  onTestFinished(kill);
  const bound = server.address().port;
  return { server, port: bound, address: `127.0.0.1:${bound}`, url: `http://127.0.0.1:${bound}`, sockets, kill };
}

/** An address that was ours a moment ago, where nothing listens now. */
export async function closedAddress() {
  const { address, kill } = await listen(createTcpServer());
  kill();
  return address;
}

export async function startGateway(options) {
  const errors = [];
  const gateway = createGateway({ onError: (error) => errors.push(error), ...options });
  const server = await listen(createServer(gateway.handleRequest).on("upgrade", gateway.handleUpgrade));
  onTestFinished(() => gateway.close(0));
  return { ...server, gateway, errors };
}

/** An HTTP/2 server that a test scripts frame by frame. */
export async function startRawBackend(onStream, { port = 0, settings = {} } = {}) {
  const streams = [];
  const server = createHttp2Server({ settings }).on("stream", (stream, headers, _flags, rawHeaders) => {
    stream.on("error", () => {});
    streams.push({ stream, session: stream.session, headers, rawHeaders });
    onStream(stream, headers);
  });
  return { ...(await listen(server, port)), streams };
}

/** Starts a gRPC response on a raw stream. The trailers follow its `end`. */
export function respond(stream, headers = {}, trailers = { "grpc-status": "0" }) {
  stream.respond({ ":status": 200, "content-type": "application/grpc", ...headers }, { waitForTrailers: true });
  stream.on("wantTrailers", () => stream.sendTrailers(trailers));
  return stream;
}

export const echo = (stream) => stream.pipe(respond(stream));

/** A gateway before a raw backend. */
export async function startPair(onStream, options = {}) {
  const backend = await startRawBackend(onStream);
  return { backend, ...(await startGateway({ backend: backend.address, ...options })) };
}

/** A TCP relay to a local HTTP/2 server, which lists the frames that one client sends it. */
export async function startTap(port) {
  const chunks = [];
  const server = createTcpServer((client) => {
    const upstream = connect(port, "127.0.0.1").on("error", () => {});
    client.on("error", () => {}).on("data", (chunk) => chunks.push(chunk));
    client.pipe(upstream).pipe(client);
  });
  function frameTypes() {
    const bytes = Buffer.concat(chunks);
    const types = [];
    // A 24-byte preface, then frames with a 9-byte header that starts with their length and type.
    for (let at = 24; at + 9 <= bytes.length; at += 9 + bytes.readUIntBE(at, 3)) {
      const type = ["DATA", "HEADERS", "PRIORITY", "RST_STREAM"][bytes[at + 3]];
      if (type) types.push(type === "DATA" && bytes[at + 4] & 1 ? "END_STREAM" : type);
    }
    return types;
  }
  return { ...(await listen(server)), frameTypes };
}
