import { mkdtempSync, rmSync } from "node:fs";
import { createServer as createHttpServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { Code } from "@connectrpc/connect";
import protolane from "protolane/vite";
import { createLogger, createServer, mergeConfig, preview } from "vite";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { complete, frame, openSocket, overHttp, overSocket, wires } from "../../../testing/callers.ts";
import { createProject, proto3, removeProjects } from "../../../testing/project.ts";
import { closedAddress, echo, listen, respond, startRawBackend } from "../../../testing/servers.ts";

async function startVite(proxy, options = {}, mode = "server") {
  const root = mkdtempSync(join(tmpdir(), "protolane-"));
  const customLogger = { ...createLogger("silent"), warn: vi.fn() };
  const config = mergeConfig(
    { root, configFile: false, customLogger, plugins: [protolane({ proxy })], build: { outDir: "." } },
    { [mode]: { host: "127.0.0.1", port: 0, ...options } },
  );
  const server = mode === "server" ? await createServer(config) : await preview(config);
  onTestFinished(() => server.close().then(() => rmSync(root, { recursive: true })));
  if (mode === "server" && !options.middlewareMode) await server.listen();
  return { server, warn: customLogger.warn, url: server.resolvedUrls?.local[0].slice(0, -1) };
}

const echoing = async () => (await startRawBackend(echo)).address;
const origin = "https://app.example.com";

describe.each(["server", "preview"])("the %s options decide who may call", (mode) => {
  test.each([
    [true, {}, { origin: "http://localhost:3000" }],
    [false, {}, { origin }],
    [false, { cors: false }, { origin: "http://localhost:3000" }],
    [true, { cors: true }, { origin }],
    [true, { cors: { origin: [origin] } }, { origin }],
    [false, { cors: { origin: "https://other.test" } }, { origin }],
    [true, { cors: { origin: (from, done) => done(null, from === origin) } }, { origin }],
    [false, { cors: { origin: (_, done) => done(null, false) } }, { origin }],
    [false, {}, { host: "site.test", origin: "http://site.test" }],
    [true, { allowedHosts: ["site.test"] }, { host: "site.test", origin: "http://site.test" }],
  ])("%s with %j and the headers %j", async (admitted, options, headers) => {
    const { url } = await startVite(await echoing(), options, mode);
    const http = await complete(overHttp(url, headers)).catch(() => ({}));
    const socket = await openSocket(url, headers).then(Boolean, (error) => !/403/.test(error.message));
    expect([http.code === 0, socket]).toEqual([admitted, admitted]);
    if (admitted && !headers.host) expect(http.headers.get("access-control-allow-origin")).toBe(headers.origin);
  });
});

test("a backend that is down is also reported in the terminal", async () => {
  const address = await closedAddress();
  const { url, warn } = await startVite({ "test.*": address });
  expect((await complete(overHttp(url))).code).toBe(Code.Unavailable);
  expect(warn).toHaveBeenCalledWith(expect.stringContaining(address), expect.anything());
});

test("paths in Vite's own proxy option are left to it", async () => {
  const other = await listen(createHttpServer((_, response) => response.writeHead(200, { "grpc-status": "5" }).end()));
  const { url } = await startVite(await echoing(), { proxy: { "/other": other.url } });
  expect((await complete(overHttp(url, {}, "/other/a.B/C"))).code).toBe(Code.NotFound);
  expect((await complete(overHttp(url, {}, "/api/a.B/C"))).code).toBe(0);
});

test("in middleware mode, a restart ends the running calls and serves new ones", async () => {
  const parent = createHttpServer((request, response) => server.middlewares(request, response));
  const backend = await startRawBackend((stream) => respond(stream).write(frame("first")));
  const { server } = await startVite(backend.address, { middlewareMode: { server: parent }, ws: false });
  const { url } = await listen(parent);
  const running = await overSocket(url);
  await running.next();
  const [result] = await Promise.all([running.finish(), server.restart()]);
  expect(result.code).toBe(Code.Unavailable);
  for (const [, open] of wires) expect(await (await open(url)).next()).toBe("first");
  // The new server's gateway and inspector.
  expect(parent.listenerCount("upgrade")).toBe(2);
});

test("with rest, it serves the project's routes as they change, and leaves pages to the app", async () => {
  const routed = (path) =>
    proto3(`package t; import "google/api/annotations.proto"; message M { string id = 1; }
      service S { rpc Get(M) returns (M) { option (google.api.http).get = "${path}"; } }`);
  const project = createProject({ "package.json": {}, "index.html": "the app", "api.proto": routed("/v1/{id}") });
  const server = await createServer({
    root: project.root,
    configFile: false,
    logLevel: "silent",
    plugins: [protolane({ proxy: await echoing(), rest: true, dts: false })],
    server: { host: "127.0.0.1", port: 0 },
    optimizeDeps: { noDiscovery: true },
  });
  onTestFinished(() => server.close().then(removeProjects));
  const [url] = (await server.listen()).resolvedUrls.local;
  const get = (path, headers) => fetch(url + path, { headers }).then((response) => response.text());
  expect([await get("v1/a"), await get("api/v1/b")]).toEqual(['{"id":"a"}', '{"id":"b"}']);
  expect(await get("v1/a", { "sec-fetch-dest": "document" })).toContain("the app");
  expect(await get("v1/a", { "sec-fetch-site": "cross-site" })).toContain("refuses");
  await vi.waitFor(
    async () => {
      project.write({ "api.proto": routed("/v2/{id}") });
      await sleep(100);
      expect(await get("v2/c")).toBe('{"id":"c"}');
    },
    { timeout: 10_000 },
  );
});
