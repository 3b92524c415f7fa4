import type { ConnectionPool } from "../../upstream/src/index.ts";
import { type Reply, textReply } from "./inbound/replies.ts";

/** A backend that is frozen accepts a connection and says nothing, so the check cannot wait for an error. */
const maxWaitMs = 2000;

/** The answer on the health path. Anyone may ask, so it names no backend. */
export async function healthReply(pools: ConnectionPool[], isDraining: () => boolean): Promise<Reply> {
  const isServing = !isDraining() && (await anyReachable(pools));
  const text = isDraining() ? "draining" : isServing ? "ok" : "no backend is reachable";
  return textReply(text === "ok" ? 200 : 503, text, [["cache-control", "no-store"]]);
}

/** One is enough: taking the gateway out for one service that is down would take the others with it. */
function anyReachable(pools: ConnectionPool[]): Promise<boolean> {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, maxWaitMs, false);
    const checks = pools.map(async (pool) => (await pool.isReachable()) && resolve(true));
    Promise.all(checks).then(() => {
      clearTimeout(timer);
      resolve(false);
    });
  });
}
