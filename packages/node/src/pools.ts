import { createHash } from "node:crypto";
import { Code, ConnectError } from "@connectrpc/connect";
import { type BackendTls, ConnectionPool, parseTarget } from "../../upstream/src/index.ts";

/** Where a call goes. */
export interface Destination {
  pool: ConnectionPool;
  path: string;
}

/** Server code often makes a channel for each request, so channels with equal settings share their connections. */
const pools = new Map<string, ConnectionPool>();
const maxPools = 1000;

/** Gives the function that finds the destination of a method's URL. */
export function createPools(tls: BackendTls | undefined): (url: string) => Destination {
  const settings = createHash("sha256")
    .update(JSON.stringify(tls ?? null))
    .digest("hex");
  return (url) => {
    const [, address, path] =
      /^(https?:\/\/[^/?]+)(\/[^?]*)$/i.exec(url) ?? /^(unix:.+)(\/[^/?]+\/\w+)$/.exec(url) ?? [];
    if (!address) {
      const advice = 'write one like "http://localhost:50051" or "unix:/run/api.sock", with no query';
      throw new ConnectError(`grpc() cannot call this baseUrl; ${advice}`, Code.Internal);
    }
    const key = `${settings} ${address}`;
    const pool = pools.get(key) ?? new ConnectionPool(targetOf(address, tls));
    pools.set(key, pool);
    // A pool that is forgotten finishes its calls, and then its connections close as idle ones do.
    if (pools.size > maxPools) pools.delete(pools.keys().next().value as string);
    return { pool, path };
  };
}

function targetOf(address: string, tls: BackendTls | undefined): ReturnType<typeof parseTarget> {
  try {
    return parseTarget({ address, tls });
  } catch (error) {
    throw ConnectError.from(error, Code.Internal);
  }
}
