import { fileURLToPath } from "node:url";
import protolane from "protolane/vite";
import { normalizePath, type Plugin, type PreviewServer, runnerImport, type ViteDevServer } from "vite";

export interface Backend {
  /** For the `proxy` option. */
  address: string;
  /** Ties the gRPC server's life to that of Vite's server. */
  plugin?: Plugin;
}

/** Starts the playground's gRPC server, unless `GRPC_BACKEND` names another. An app of your own has its own server. */
export async function startBackend(): Promise<Backend> {
  if (process.env.GRPC_BACKEND) return { address: process.env.GRPC_BACKEND };

  // The server imports .proto files too, so Vite loads it.
  const entry = fileURLToPath(new URL("grpc-server.ts", import.meta.url));
  const { module, dependencies } = await runnerImport<typeof import("./grpc-server.ts")>(entry, {
    root: fileURLToPath(new URL("..", import.meta.url)),
    plugins: [protolane({ dts: false })],
  });
  const { address, stop } = await module.startGrpcServer();

  function attach(server: ViteDevServer | PreviewServer): void {
    server.httpServer?.once("close", stop);
    const { printUrls } = server;
    server.printUrls = () => {
      printUrls();
      server.config.logger.info(`  ➜  gRPC:    ${address}`);
    };
  }

  const plugin: Plugin = {
    name: "playground:backend",
    configureServer(server) {
      attach(server);
      server.watcher.on("change", (file) => {
        if (dependencies.includes(normalizePath(file))) server.restart();
      });
    },
    configurePreviewServer: attach,
  };
  return { address, plugin };
}
