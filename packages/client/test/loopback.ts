import { once } from "node:events";
import { createServer } from "node:http";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { pipeline } from "node:stream/promises";
import { setTimeout as sleep } from "node:timers/promises";
import { createConnectRouter } from "@connectrpc/connect";
import { createFetchHandler } from "@connectrpc/connect/protocol";
import { onTestFinished } from "vitest";
import { BINARY } from "../../../testing/frames.ts";
import { Probe } from "./probe.proto";

/** Serves `listener` on loopback until the test ends, and returns the base URL. */
export async function listen(listener) {
  const server = createServer(listener).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://127.0.0.1:${server.address().port}`;
}

/**
 * Answers each request with the next script, and all later ones with the last. A script has `http`, `headers`, `body`
 * (one write per part), `hold` to leave the response open, and `silent` to send not even headers.
 */
export async function scripted(...scripts) {
  const requests = [];
  const baseUrl = await listen(async (request, response) => {
    const script = scripts[Math.min(requests.length, scripts.length - 1)];
    const seen = { url: request.url, headers: request.headers, socket: request.socket, response };
    seen.closed = once(response, "close");
    requests.push(seen);
    seen.body = await buffer(request);
    if (script.silent) return;
    const headers = Object.entries({ ...BINARY, ...script.headers }).filter(([, value]) => value !== undefined);
    response.writeHead(script.http ?? 200, Object.fromEntries(headers)).flushHeaders();
    for (const part of script.body ?? []) {
      response.write(part);
      await sleep(1);
    }
    if (!script.hold) response.end();
  });
  return { baseUrl, requests };
}

/** Serves an implementation of `Probe` with Connect's router, a gRPC-Web server that we did not write. */
export function routed(implementation) {
  const { handlers } = createConnectRouter().service(Probe, implementation);
  return listen(async (request, response) => {
    const gone = new AbortController();
    response.on("close", () => gone.abort());
    const handle = createFetchHandler(handlers.find(({ requestPath }) => requestPath === request.url));
    const init = { method: "POST", headers: request.headers, body: await buffer(request), signal: gone.signal };
    const answer = await handle(new Request(`http://localhost${request.url}`, init));
    response.writeHead(answer.status, Object.fromEntries(answer.headers));
    // It rejects when the client hangs up, which some tests do.
    await pipeline(Readable.fromWeb(answer.body), response).catch(() => {});
  });
}
