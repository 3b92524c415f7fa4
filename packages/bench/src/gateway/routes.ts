import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { freePort } from "../../../../testing/ports.ts";
import { startNginx } from "../../../../testing/proxies.ts";
import { benchFolder } from "../places.ts";
import { type Caller, nativeCaller, webCaller } from "./callers.ts";

export const routeNames = ["Direct", "nginx", "Gateway"] as const;

export type Route = (typeof routeNames)[number];

export interface Routes {
  callers: Record<Route, Caller>;
  stop(): Promise<void>;
}

/** Three ways to one backend: straight, through nginx's `grpc_pass`, and through the built `protolane gateway`. */
export async function openRoutes(backendPort: number): Promise<Routes> {
  const [nginxPort, gatewayPort] = [await freePort(), await freePort()];
  const nginx = await startNginx(
    nginxPort,
    `upstream backend { server 127.0.0.1:${backendPort}; keepalive 64; keepalive_requests 100000000; }
    server { listen 127.0.0.1:${nginxPort} http2; keepalive_requests 100000000; location / { grpc_pass backend; } }`,
  );
  const command = [join(benchFolder, "../../dist/cli/src/main.js"), "gateway"];
  const flags = ["--backend", `127.0.0.1:${backendPort}`, "--port", `${gatewayPort}`];
  const gateway = spawn(process.execPath, [...command, ...flags], { stdio: ["ignore", "pipe", "inherit"] });
  await once(gateway.stdout, "data");

  const callers = {
    Direct: nativeCaller(backendPort),
    nginx: nativeCaller(nginxPort),
    Gateway: webCaller(gatewayPort),
  };
  return {
    callers,
    async stop() {
      for (const caller of Object.values(callers)) caller.close();
      gateway.kill();
      await nginx.stop();
    },
  };
}
