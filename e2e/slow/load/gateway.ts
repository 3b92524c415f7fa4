import { createServer } from "node:http";
import { createGateway } from "protolane/gateway";

// The load script's gateway, as a process of its own. It answers any message with the memory that it holds.

const gateway = createGateway({ backend: process.argv[2] });
const server = createServer(gateway.handleRequest).on("upgrade", gateway.handleUpgrade);
server.listen({ port: 0, host: "127.0.0.1", backlog: 2048 }, () => process.send(server.address().port));
process.on("message", () => {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  process.send(heapUsed + external);
});
process.on("disconnect", () => process.exit());
