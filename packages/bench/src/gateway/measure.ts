import { fork } from "node:child_process";
import { once } from "node:events";
import { inTurns } from "../results.ts";
import type { Caller } from "./callers.ts";
import { openRoutes, type Route, routeNames } from "./routes.ts";

export interface GatewayRow {
  work: string;
  /** `far` is a round trip of 50 ms away. */
  backend: "near" | "far";
  /** Does the work once, and gives how much that was, in the row's unit. */
  run(caller: Caller): Promise<number>;
}

function checked(bytes: number, count: number, size: number): number {
  if (bytes !== count * (5 + size)) throw new Error(`${bytes} bytes came, for ${count} messages of ${size}.`);
  return bytes;
}

function unary(atOnce: number, each: number): GatewayRow["run"] {
  const message = Buffer.alloc(100, "x");
  return async (caller) => {
    const callers = Array.from({ length: atOnce }, async () => {
      for (let n = 0; n < each; n++) checked(await caller.call("Echo", message), 1, message.length);
    });
    await Promise.all(callers);
    return atOnce * each;
  };
}

function stream(count: number, size: number): GatewayRow["run"] {
  const request = Buffer.from(JSON.stringify([count, size]));
  return async (caller) => checked(await caller.call("Stream", request), count, size) / 1e6;
}

export const gatewayRows: GatewayRow[] = [
  { work: "Unary calls/s, 32 at once", backend: "near", run: unary(32, 200) },
  { work: "Unary calls/s, one at a time", backend: "near", run: unary(1, 2000) },
  { work: "MB/s of one stream, in messages of 100 bytes", backend: "near", run: stream(50_000, 100) },
  { work: "MB/s of one stream, in messages of 64 KiB", backend: "near", run: stream(4000, 65_536) },
  { work: "MB/s of that stream, 50 ms from its backend", backend: "far", run: stream(2000, 65_536) },
];

/** Gives each route's rate, per second. */
export async function measureGateway({ backend, run }: GatewayRow): Promise<Partial<Record<Route, number>>> {
  const server = fork(new URL("backend.ts", import.meta.url));
  const [ports] = await once(server, "message");
  const { callers, stop } = await openRoutes(ports[backend]);
  try {
    let amount = 0;
    const times = await inTurns(routeNames, { warmUps: 2, rounds: 7 }, async (route) => {
      const start = performance.now();
      amount = await run(callers[route]);
      return performance.now() - start;
    });
    return Object.fromEntries(Object.entries(times).map(([route, ms]) => [route, (1000 * amount) / ms]));
  } finally {
    await stop();
    server.disconnect();
  }
}
