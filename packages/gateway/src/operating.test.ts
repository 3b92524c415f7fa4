import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer as createHttp2Server } from "node:http2";
import { createServer as createTcpServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Code } from "@connectrpc/connect";
import { describe, expect, test, vi } from "vitest";
import { complete, frame, overHttp, wires } from "../../../testing/callers.ts";
import {
  closedAddress,
  echo,
  listen,
  respond,
  startGateway,
  startPair,
  startRawBackend,
} from "../../../testing/servers.ts";

describe("the health path", () => {
  const healthPath = "/healthz";
  const health = (url) => fetch(`${url}${healthPath}?from=probe`).then(async (r) => `${r.status} ${await r.text()}`);

  test("follows the backend", async () => {
    const { url, backend } = await startPair(echo, { healthPath });
    expect(await health(url)).toBe("200 ok\n");
    backend.kill();
    await vi.waitFor(async () => expect(await health(url)).toBe("503 no backend is reachable\n"));
    await startRawBackend(echo, { port: backend.port });
    await vi.waitFor(async () => expect(await health(url)).toBe("200 ok\n"), 10_000);
  });

  test("fails for a backend that accepts and says nothing", async () => {
    const { url } = await startGateway({ backend: (await listen(createTcpServer())).address, healthPath });
    expect(await health(url)).toContain("503");
  });

  test("passes while one of several backends is up", async () => {
    const backend = { "a.*": await closedAddress(), "*": (await startRawBackend(echo)).address };
    expect(await health((await startGateway({ backend, healthPath })).url)).toContain("200");
  });

  test("fails while draining, when calls still work and their connections close", async () => {
    const { url, gateway } = await startPair(echo, { healthPath });
    gateway.drain();
    const { code, headers } = await complete(overHttp(url));
    expect([await health(url), code, headers.get("connection")]).toEqual(["503 draining\n", 0, "close"]);
  });
});

describe.each(wires)("over %s", (_, open) => {
  test("onCall hears of every call once, with its true code and sizes", async () => {
    const calls = [];
    const behave = (stream, { "x-status": status = "0" }) =>
      stream.pipe(respond(stream, {}, { "grpc-status": status }));
    const { url } = await startPair(behave, { onCall: (call) => calls.push(call) });
    const recordOf = async (work) => {
      await work;
      await vi.waitFor(() => expect(calls).toHaveLength(1));
      return calls.pop();
    };
    const method = "/test.Service/Method";
    const durationMs = expect.any(Number);
    expect(await recordOf(complete(open(url)))).toEqual({
      method,
      code: 0,
      durationMs,
      requestBytes: 10,
      responseBytes: 10,
    });
    expect((await recordOf(complete(open(url, { "x-status": "5" })))).code).toBe(Code.NotFound);
    expect((await recordOf(complete(open(url, { "x-bin": "?" })))).code).toBe(Code.Internal);

    const left = await open(url);
    left.send(frame(""));
    await left.next();
    expect(await recordOf(left.leave())).toMatchObject({ code: Code.Canceled, responseBytes: 5 });
    expect((await recordOf(complete(overHttp(url, { origin: "null" })).catch(() => {}))).code).toBe(
      Code.PermissionDenied,
    );
  });

  test("closing waits for a slow reader, though its backend has finished", async () => {
    const { url, backend, gateway, server, sockets } = await startPair(() => {});
    const call = await open(url);
    call.end();
    await vi.waitFor(() => expect(backend.streams).toHaveLength(1));
    const stream = respond(backend.streams[0].stream);
    // Until the kernel is full, so that the end of the response waits in the gateway.
    let sent = 0;
    for (; ![...sockets].some((socket) => socket.writableLength > 0); sent++) {
      await new Promise((resolve) => stream.write(frame("x".repeat(60_000)), () => setTimeout(resolve, 1)));
    }
    stream.end();
    await sleep(100);
    server.close();
    const closed = gateway.close(30_000).then(() => "closed");
    expect(await Promise.race([closed, sleep(300, "waiting")])).toBe("waiting");
    const { messages, code } = await call.finish();
    expect([messages.length, code, await closed]).toEqual([sent, 0, "closed"]);
  });
});

test("a backend may be on a Unix socket, and have another authority", async ({ onTestFinished }) => {
  const folder = mkdtempSync(join(tmpdir(), "protolane-"));
  const path = join(folder, "a.sock");
  const server = createHttp2Server().on("stream", (stream, headers) =>
    respond(stream.resume()).end(frame(headers[":authority"])),
  );
  await once(server.listen(path), "listening");
  onTestFinished(() => rmSync(folder, { recursive: true }));
  onTestFinished(() => void server.close());
  const seen = [];
  for (const authority of [undefined, "api.test"]) {
    const { url } = await startGateway({ backend: { address: `unix:${path}`, authority } });
    seen.push(...(await complete(overHttp(url))).messages);
  }
  expect(seen).toEqual(["localhost", "api.test"]);
});
