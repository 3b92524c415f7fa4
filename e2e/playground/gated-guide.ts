import { join } from "node:path";
import { promisify } from "node:util";
import { Server, ServerCredentials } from "@grpc/grpc-js";
import { loadSync } from "@grpc/proto-loader";
import { playgroundRoot } from "./servers.ts";

const location = { latitude: 470000000, longitude: 80000000 };

/** A RouteGuide that shares no code with the playground's. `ListFeatures` holds its last message until `finish`. */
export async function startGatedGuide() {
  const calls = [];
  const server = new Server();
  const includeDirs = [join(playgroundRoot, "proto"), join(playgroundRoot, "../dist/protos")];
  server.addService(loadSync("route_guide.proto", { includeDirs })["routeguide.RouteGuide"], {
    listFeatures(call) {
      calls.push(call);
      call.write({ name: "First landmark", location });
    },
  });
  const port = await promisify(server.bindAsync).call(server, "127.0.0.1:0", ServerCredentials.createInsecure());
  return {
    address: `127.0.0.1:${port}`,
    finish() {
      for (const call of calls.splice(0).filter(({ cancelled }) => !cancelled)) {
        call.write({ name: "Last landmark", location });
        call.end();
      }
    },
    stop: () => server.forceShutdown(),
  };
}
