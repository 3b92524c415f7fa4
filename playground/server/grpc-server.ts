import { promisify } from "node:util";
import { Server, ServerCredentials } from "@grpc/grpc-js";
import { serveAll } from "../services/index.ts";
import { addMethod, type Implementation } from "./add-method.ts";

export interface GrpcServer {
  address: string;
  stop(): void;
}

/** Starts a native gRPC server, on a free port. It knows nothing of gRPC-Web. */
export async function startGrpcServer(): Promise<GrpcServer> {
  const server = new Server();
  serveAll((service, implementation, { interceptors = [] } = {}) => {
    const methods = implementation as Record<string, unknown>;
    for (const method of service.methods) {
      addMethod(server, method, methods[method.localName] as Implementation, interceptors);
    }
  });
  const port = await promisify(server.bindAsync).call(server, "127.0.0.1:0", ServerCredentials.createInsecure());
  return { address: `127.0.0.1:${port}`, stop: () => server.forceShutdown() };
}
