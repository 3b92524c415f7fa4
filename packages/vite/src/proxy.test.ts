import { createServer as createHttpServer } from "node:http";
import { setTimeout as sleep } from "node:timers/promises";
import { Code } from "@connectrpc/connect";
import protolane from "protolane/vite";
import { createLogger, createServer, mergeConfig, preview } from "vite";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { complete, frame, openSocket, overHttp, overSocket, wires } from "../../../testing/callers.ts";
import { createProject, proto3, removeProjects } from "../../../testing/project.ts";
import { closedAddress, echo, listen, respond, startRawBackend } from "../../../testing/servers.ts";

async function startVite(proxy, options = {}, mode = "server", { prefix, files = {}, plugins = [] } = {}) {
  const { root } = createProject(files);
  const customLogger = { ...createLogger("silent"), warn: vi.fn() };
  const config = mergeConfig(
    {
      root,
      configFile: false,
      customLogger,
      plugins: [...plugins, protolane({ proxy, prefix })],
      build: { outDir: "." },
    },
    { [mode]: { host: "127.0.0.1", port: 0, ...options } },
  );
  const server = mode === "server" ? await createServer(config) : await preview(config);
  onTestFinished(() => server.close().then(removeProjects));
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

test("in middleware mode, the first request is enough for WebSocket calls to work", async () => {
  const { server } = await startVite(await echoing(), { middlewareMode: true, ws: false });
  const { url } = await listen(createHttpServer(server.middlewares));
  for (const [, open] of wires) expect((await complete(open(url))).messages).toEqual(["hello"]);
});

test.each(["server", "preview"])("in the %s, a listener that destroys sockets gets all but the calls", async (mode) => {
  const destroyed = [];
  const destroy = ({ httpServer }) => {
    httpServer.on("upgrade", (request, socket) => {
      destroyed.push(request.url);
      socket.destroy();
    });
  };
  const plugins = [{ name: "destroyer", enforce: "pre", configureServer: destroy, configurePreviewServer: destroy }];
  const { url } = await startVite(await echoing(), {}, mode, { prefix: "/api", plugins });
  expect((await complete(overSocket(url, {}, "/api/a.B/C"))).messages).toEqual(["hello"]);
  await expect(openSocket(url, {}, "/other")).rejects.toThrow("socket hang up");
  expect(destroyed).toEqual(["/other"]);
});

describe("prefix", () => {
  const app = ({ middlewares }) => {
    middlewares.use((_, response) => response.writeHead(200, { "grpc-status": `${Code.Unauthenticated}` }).end());
  };
  const plugins = [{ name: "app", configureServer: (server) => () => app(server) }];

  test.each(["/backend", "backend/"])("%j leaves the calls on other paths to the app", async (prefix) => {
    const { url } = await startVite(await echoing(), {}, "server", { prefix, plugins });
    const codeAt = async (path) => (await complete(overHttp(url, {}, `${path}/a.B/C`))).code;
    expect(await codeAt("/backend")).toBe(0);
    for (const path of ["", "/api", "/backend2", "/backend/v1", "/api/backend"]) {
      expect(await codeAt(path), path).toBe(Code.Unauthenticated);
    }
  });

  test("a WebSocket call that nothing serves ends, with a warning", async () => {
    const { url, warn } = await startVite(await echoing(), {}, "server", { prefix: "/backend" });
    await expect(openSocket(url, {}, "/api/a.B/C")).rejects.toThrow("socket hang up");
    expect(warn.mock.lastCall[0]).toContain('/api/a.B/C. "proxy" takes only those under /backend.');
  });

  test.each([1, "/a?b", "/a/*", "http://a"])("%j is refused", (prefix) => {
    expect(() => protolane({ proxy: "localhost:1", prefix })).toThrow('must be a path such as "/api"');
  });

  const handler = (options) => `import { createHandler } from "protolane/server"; createHandler({ ${options} });`;

  test.each([
    [undefined, "relay.ts", handler('prefix: "/api"'), "takes the calls on every path"],
    ["/api", "relay.ts", handler('prefix: "/api/"'), 'takes the calls under "/api"'],
    ["/", "relay.ts", handler(""), 'takes the calls under "/"'],
    ["/backend", "relay.ts", handler('prefix: "/api"'), undefined],
    ["*", "relay.ts", handler(""), undefined],
    [undefined, "relay.test.ts", handler(""), undefined],
    [undefined, "relay.ts", `// ${handler("")}`, undefined],
  ])("with %j, %s as %j gets the warning %j", async (prefix, name, text, warning) => {
    const files = { "package.json": {}, [`server/${name}`]: text };
    const { warn } = await startVite("localhost:1", {}, "server", { prefix, files });
    const warnings = warn.mock.calls.map(([text]) => text).filter((text) => text.includes("createHandler"));
    expect(warnings).toEqual(warning ? [expect.stringMatching(`${warning}.*server/relay.ts`)] : []);
  });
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
