import { once } from "node:events";
import { createServer, type Server } from "node:http";
import type { AddressInfo } from "node:net";
import { createGateway, type Gateway } from "../../gateway/src/index.ts";
import { type Command, UsageError } from "./command.ts";
import { parseGatewayArgs } from "./gateway-args.ts";

export const command: Command = {
  help: `Usage: protolane gateway --backend <address> [options]

Takes gRPC-Web and WebSocket calls from browsers, and makes them as native gRPC.

Options:
  --backend <address>        localhost:50051, or https://host:port for TLS. Repeat it as
                             <pattern>=<address> to route by service, as in "shop.*=localhost:50052"
  --port <number>            The port to listen on, or 0 for a free one (default: 8080)
  --host <address>           The address to listen on (default: 127.0.0.1)
  --prefix <path>            The path before /package.Service/Method (default: none)
  --allow-origin <origin>    Let pages on this origin call. Repeatable; "*" is any (default: none)
  --allow-credentials        Let those pages send cookies
  --allow-host <name>        A host name to answer besides localhost. Repeatable
                             (default: on loopback none, elsewhere any)
  --ca <file>                The CA that backends' certificates must come from (default: Node's roots)
  --cert <file> --key <file> A client certificate to show to backends
  --servername <name>        The name that backends' certificates must have (default: their host)
  --read-max-bytes <number>  The largest request message (default: 64 MiB)
  --grace <seconds>          How long calls get to finish after SIGTERM or SIGINT (default: 10)

The TLS options turn TLS on for every backend whose address does not start with http://.`,

  async run(args) {
    const { options, host, port, graceMs } = parseGatewayArgs(args);
    let gateway: Gateway;
    try {
      gateway = createGateway({ ...options, onError: (error) => console.error(error.message) });
    } catch (error) {
      throw new UsageError((error as Error).message);
    }
    // Longer than nginx and load balancers keep a connection, so that they never reuse one that is closing.
    const server = createServer({ keepAliveTimeout: 75_000 }, gateway.handleRequest);
    server.on("upgrade", gateway.handleUpgrade);

    const url = await listen(server, host, port);
    const stopped = untilSignal(() => gateway.close(0));
    console.log(`The gateway is listening on ${url}`);
    await stopped;

    console.log(`Calls have ${graceMs / 1000} s to finish. Signal again to end them now.`);
    server.close();
    await gateway.close(graceMs);
    // The last statuses are still on their way out.
    const idle = setInterval(() => server.closeIdleConnections(), 20).unref();
    setTimeout(() => {
      clearInterval(idle);
      server.closeAllConnections();
    }, 1000).unref();
    return 0;
  },
};

async function listen(server: Server, host: string, port: number): Promise<string> {
  try {
    await once(server.listen(port, host), "listening");
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new Error(`Cannot listen on ${host}:${port} (${code}). Choose another --port or --host.`);
  }
  const bound = server.address() as AddressInfo;
  return `http://${bound.family === "IPv6" ? `[${bound.address}]` : bound.address}:${bound.port}`;
}

/** Resolves at the first SIGTERM or SIGINT, and calls `onRepeat` at each later one. */
function untilSignal(onRepeat: () => void): Promise<void> {
  let count = 0;
  return new Promise((resolve) => {
    for (const signal of ["SIGTERM", "SIGINT"]) process.on(signal, () => (count++ ? onRepeat() : resolve()));
  });
}
