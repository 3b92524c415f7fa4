import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { buildServer } from "./build.ts";

/** Base URLs on loopback, each of which serves interop.proto and mirror.proto. */
export interface GoServers {
  /** connect-go: Connect, gRPC-Web and gRPC, over HTTP/1.1 and h2c. Any origin may call it. */
  connect: string;
  /** grpc-go. */
  grpc: string;
  /** grpc-gateway with its defaults, in front of `grpc`. Any origin may call it. */
  rest: string;
  stop(): void;
}

/** Starts the servers, which end with this process at the latest. The first call on a machine builds them: allow minutes. */
export async function startGoServers(): Promise<GoServers> {
  const child = spawn(await buildServer(), { stdio: ["pipe", "pipe", "inherit"] });
  await once(child, "spawn");
  for await (const line of createInterface(child.stdout)) {
    return { ...JSON.parse(line), stop: () => void child.stdin.end() };
  }
  throw new Error("The Go servers exited before they listened. Their own message is above.");
}
