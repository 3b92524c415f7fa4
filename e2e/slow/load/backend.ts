import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { Server, ServerCredentials } from "@grpc/grpc-js";

// The backend of the load, chaos and restart runs, as a process of its own. Its arguments are a port and grpc-js's
// options. A request is JSON, and `process.hrtime` is the same clock in
// every process of a machine.

let waiting = [];

/** Starts only when all the streams are open, which proves that they are open at once. */
async function tick(call) {
  const { id, streams, messages, intervalMs } = JSON.parse(call.request);
  await new Promise((resolve) => {
    if (waiting.push(resolve) < streams) return;
    for (const start of waiting) start();
    waiting = [];
  });
  await sleep(1000 + (intervalMs * id) / streams);
  for (let n = 0; n < messages; n++) {
    call.write(`${id} ${n} ${process.hrtime.bigint()}`);
    await sleep(intervalMs);
  }
  call.end();
}

/** Sends up to 256 MiB, as fast as it is taken. */
async function flood(call) {
  const block = "x".repeat(16_384);
  for (let n = 0; n < 16_384 && !call.cancelled; n++) if (!call.write(block)) await once(call, "drain");
}

function hold(call) {
  call.on("cancelled", () => process.send("cancelled"));
  call.write("open");
}

async function count(call) {
  const { id, messages, intervalMs } = JSON.parse(call.request);
  for (let n = 0; n < messages && !call.cancelled; n++) {
    call.write(`${id} ${n}`);
    await sleep(intervalMs);
  }
  call.end();
}

/** Quotes its input, as many servers do. */
function refuse(call) {
  call.emit("error", { code: 3, details: call.request });
}

const methods = { tick, flood, hold, count, refuse };
const definition = Object.keys(methods).map((name) => [
  name,
  { path: `/load.Load/${name}`, responseStream: true, requestDeserialize: String, responseSerialize: Buffer.from },
]);
const [port = 0, options = "{}"] = process.argv.slice(2);
const server = new Server(JSON.parse(options));
server.addService(Object.fromEntries(definition), methods);
server.bindAsync(`127.0.0.1:${port}`, ServerCredentials.createInsecure(), (_, bound) => process.send(bound));
process.on("SIGTERM", () => server.tryShutdown(() => process.exit()));
process.on("disconnect", () => process.exit());
