import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import { createGateway, type Gateway } from "../../../gateway/src/index.ts";
import { type Command, UsageError } from "../command.ts";
import { parseGatewayArgs } from "./args.ts";
import { Listener } from "./listener.ts";
import { createLog } from "./log.ts";

export const command: Command = {
  help: `Usage: protolane gateway --backend <address> [options]

Takes gRPC-Web, Connect and WebSocket calls from browsers, and makes them as native gRPC.

Backends:
  --backend <address>         localhost:50051, https://host:port for TLS, or unix:/path. Repeat it as
                              <pattern>=<address> to route by service, as in "shop.*=localhost:50052"
  --authority <host>          The :authority of calls (default: the backend's address)
  --ca <file>                 The CA that backends' certificates must come from (default: Node's roots)
  --cert <file> --key <file>  A client certificate to show to backends
  --servername <name>         The name that backends' certificates must have (default: the authority)

  The last three turn TLS on for every backend whose address does not start with http://.

Callers:
  --proto <path>              A .proto file, or a folder of them. Repeatable. The gateway then also
                              serves their google.api.http routes as REST
  --port <number>             The port to listen on, or 0 for a free one (default: 8080)
  --host <address>            The address to listen on (default: 127.0.0.1)
  --tls-cert <file> --tls-key <file>
                              Serve HTTPS with this certificate, over HTTP/2 and HTTP/1.1
  --prefix <path>             The path before /package.Service/Method (default: none)
  --allow-origin <origin>     Let pages on this origin call. Repeatable; "*" is any (default: none)
  --allow-credentials         Let those pages send cookies
  --allow-host <name>         A host name to answer besides localhost. Repeatable
                              (default: on loopback none, elsewhere any)

Limits:
  --read-max-bytes <number>   The largest request message (default: 64 MiB)
  --max-calls <number>        The most calls at once (default: 10000)
  --max-buffered-bytes <number>
                              The most that all calls may have waiting in memory (default: 256 MiB)
  --stall-timeout <seconds>   How long an unfinished request may send nothing (default: 30)

Operating:
  --health-path <path>        Answers 503 while draining or with no backend (default: /healthz)
  --access-log                Print a line of JSON for each call
  --drain-delay <seconds>     How long to serve on after SIGTERM or SIGINT, while the health path
                              fails (default: 0)
  --grace <seconds>           How long calls then get to finish (default: 10)`,

  async run(args) {
    const { options, protos, host, port, tls, hasAccessLog, drainDelayMs, graceMs } = parseGatewayArgs(args);
    const log = createLog(hasAccessLog);
    const schema = protos.length > 0 ? await (await import("./schema.ts")).compileSchema(protos) : undefined;
    let gateway: Gateway;
    try {
      gateway = createGateway({ ...options, schema, onError: log.error, onCall: log.call });
    } catch (error) {
      throw new UsageError((error as Error).message);
    }
    const listener = new Listener(gateway, tls);
    const url = await listener.listen(host, port);
    const [stop, hurry] = signals();
    log.notice(`The gateway is listening on ${url}`);
    await once(stop, "abort");

    gateway.drain();
    if (drainDelayMs > 0) log.notice(`The gateway is draining, and takes calls for another ${drainDelayMs / 1000} s.`);
    await elapsed(drainDelayMs, hurry);

    log.notice(`Calls have ${graceMs / 1000} s to finish. Signal again to end them now.`);
    const graceOver = elapsed(graceMs, hurry);
    await listener.stopAccepting();
    graceOver.then(() => gateway.close(0));
    await gateway.close(Infinity);
    await listener.close(graceOver);
    return 0;
  },
};

/** The first SIGTERM or SIGINT, and the second. */
function signals(): AbortSignal[] {
  const controllers = [new AbortController(), new AbortController()];
  const onSignal = (): void => controllers.find(({ signal }) => !signal.aborted)?.abort();
  process.on("SIGTERM", onSignal).on("SIGINT", onSignal);
  return controllers.map(({ signal }) => signal);
}

/** Resolves after a time or at a signal. It does not keep the process alive. */
async function elapsed(ms: number, signal: AbortSignal): Promise<void> {
  await sleep(ms, undefined, { signal, ref: false }).catch(() => {});
}
