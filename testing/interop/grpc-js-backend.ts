import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { Metadata, Server, ServerCredentials } from "@grpc/grpc-js";
import { loadSync } from "@grpc/proto-loader";

const interopProto = fileURLToPath(new URL("interop.proto", import.meta.url));
export const googleProtos = fileURLToPath(new URL("../../dist/protos", import.meta.url));

/** Sends the echoed headers, and returns the echoed trailers. */
function echo(call) {
  const [headers, trailers] = [new Metadata(), new Metadata()];
  for (const value of call.metadata.get("x-echo-initial")) headers.add("x-echo-initial", value);
  for (const value of call.metadata.get("x-echo-trailing-bin")) trailers.add("x-echo-trailing-bin", value);
  if (headers.get("x-echo-initial").length > 0) call.sendMetadata(headers);
  return trailers;
}

async function stream(call, orders) {
  const metadata = echo(call);
  for await (const { sizes, pauseMs, code, message } of orders) {
    for (const size of sizes) {
      if (pauseMs) await sleep(pauseMs, undefined, { ref: false });
      if (call.cancelled) return;
      if (!call.write({ body: Buffer.alloc(size) })) await once(call, "drain");
    }
    if (code) return void call.emit("error", { code, details: message, metadata });
  }
  call.end(metadata);
}

const implementation = {
  nothing: (call, done) => done(null, {}, echo(call)),
  unary(call, done) {
    const { sizes, pauseMs, code, message } = call.request;
    const metadata = echo(call);
    const answer = () =>
      code ? done({ code, details: message, metadata }) : done(null, { body: Buffer.alloc(sizes[0] ?? 0) }, metadata);
    if (pauseMs) setTimeout(answer, pauseMs).unref();
    else answer();
  },
  download: (call) => stream(call, [call.request]).catch(() => {}),
  upload(call, done) {
    const trailers = echo(call);
    let bytes = 0;
    call.on("data", ({ body }) => {
      bytes += body.length;
    });
    call.on("end", () => done(null, { bytes }, trailers));
  },
  converse: (call) => stream(call, call.iterator({ destroyOnReturn: false })).catch(() => {}),
};

export function serverCredentials({ ca, server }) {
  const pair = { private_key: Buffer.from(server.key), cert_chain: Buffer.from(server.cert) };
  return {
    plaintext: ServerCredentials.createInsecure(),
    TLS: ServerCredentials.createSsl(null, [pair]),
    "mutual TLS": ServerCredentials.createSsl(Buffer.from(ca), [pair], true),
  };
}

/** Serves interop.proto with @grpc/grpc-js. `calls` gets the server's side of each call. */
export async function startGrpcJs({ port = 0, credentials = ServerCredentials.createInsecure(), options = {} } = {}) {
  const calls = [];
  const recorded = Object.entries(implementation).map(([name, method]) => [
    name,
    (call, done) => {
      calls.push(call);
      method(call, done);
    },
  ]);
  const server = new Server(options);
  server.addService(
    loadSync(interopProto, { defaults: true, includeDirs: [googleProtos] })["interop.Interop"],
    Object.fromEntries(recorded),
  );
  const bound = await new Promise((resolve, reject) => {
    server.bindAsync(`127.0.0.1:${port}`, credentials, (error, bound) => (error ? reject(error) : resolve(bound)));
  });
  return { address: `127.0.0.1:${bound}`, port: bound, calls, stop: () => server.forceShutdown() };
}
