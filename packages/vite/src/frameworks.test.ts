// What frameworks do with the plugin, without the frameworks. e2e/slow/frameworks has the real ones.
import { createServer as createHttpServer } from "node:http";
import { createLogger, createServer, resolveConfig } from "vite";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { createProject, proto3, removeProjects } from "../../../testing/project.ts";
import { listen } from "../../../testing/servers.ts";
import protolane from "./index.ts";

afterAll(removeProjects);

async function start(root, plugins, options) {
  const customLogger = { ...createLogger("silent"), info: vi.fn() };
  const server = await createServer({
    root,
    plugins,
    customLogger,
    configFile: false,
    server: { host: "127.0.0.1", port: 0, ...options },
    optimizeDeps: { noDiscovery: true },
  });
  onTestFinished(() => server.close());
  const addresses = () => customLogger.info.mock.calls.flatMap(([text]) => text.match(/http\S*__protolane\//) ?? []);
  return { server, addresses };
}

test("one plugin in two servers brings an edit to both", async () => {
  const project = createProject({ "package.json": {}, "a.proto": proto3("enum A { OLD = 0; }") }).install();
  const plugins = protolane({ dts: false });
  const servers = [
    await start(project.root, plugins, { ws: false }),
    await start(project.root, plugins, { ws: false }),
  ];
  const codes = () =>
    Promise.all(servers.map(async ({ server }) => (await server.environments.ssr.transformRequest("/a.proto")).code));
  const updated = servers.map(({ server }) => vi.spyOn(server.environments.ssr.hot, "send"));
  await codes();
  project.write({ "a.proto": proto3("enum A { NEW = 0; }") });
  for (const { server } of servers) server.watcher.emit("change", project.path("a.proto"));
  for (const send of updated) await vi.waitFor(() => expect(send).toHaveBeenCalled(), { timeout: 20_000 });
  for (const code of await codes()) expect(code).toContain("NEW");
});

test.each([
  [[], []],
  [["msw"], ["protolane/msw"]],
])("with %j installed, every entry point that a browser can load is pre-bundled", async (peers, more) => {
  const { root } = createProject({ "package.json": {} }).install(peers);
  const worker = { optimizeDeps: { noDiscovery: false } };
  const config = await resolveConfig(
    { root, configFile: false, plugins: protolane(), environments: { worker } },
    "serve",
  );
  const subpaths = ["", "/websocket", "/connect", "/rest", "/server", "/codegenv1", "/codegenv1/wkt"];
  for (const name of ["client", "worker"]) {
    const { include } = config.environments[name].optimizeDeps;
    expect(include).toEqual(expect.arrayContaining(subpaths.map((subpath) => `protolane${subpath}`)));
    expect(include.filter((entry) => /msw|node|gateway|vite/.test(entry))).toEqual(more);
  }
});

test("the inspector's address is printed once, whether or not Vite is asked for its own", async () => {
  const { root } = createProject({ "package.json": {} }).install();
  const [asked, unasked, middleware] = [
    await start(root, protolane()),
    await start(root, protolane()),
    await start(root, protolane(), { middlewareMode: true, ws: false }),
  ];
  (await asked.server.listen()).printUrls();
  await unasked.server.listen();
  const { url } = await listen(createHttpServer(middleware.server.middlewares));
  await fetch(url);

  await vi.waitFor(() => expect(middleware.addresses()).toEqual([`${url}/__protolane/`]), { timeout: 20_000 });
  for (const { server, addresses } of [asked, unasked]) {
    expect(addresses()).toEqual([`${server.resolvedUrls.local[0]}__protolane/`]);
  }
});

test.each([
  ["typegen", true],
  ["build", false],
])("reading the config for the command %s declares the project's files: %s", async (command, declares) => {
  const project = createProject({ "package.json": {}, "a.proto": proto3("message A {}"), "bad.proto": "message" });
  const warn = vi.spyOn(console, "warn").mockReturnValue();
  const { argv } = process;
  process.argv = ["node", "framework", command];
  onTestFinished(() => {
    process.argv = argv;
    warn.mockRestore();
  });
  await resolveConfig({ root: project.root, configFile: false, plugins: protolane() }, "build");
  expect(project.has("a.proto.d.ts")).toBe(declares);
  expect(warn.mock.calls.join().includes("bad.proto:1")).toBe(declares);
});

test("two dev servers on one HTTP server print the address once", async () => {
  const { root } = createProject({ "package.json": {} }).install();
  const server = createHttpServer();
  const options = { middlewareMode: { server }, ws: false };
  const both = [await start(root, protolane(), options), await start(root, protolane(), options)];
  const { url } = await listen(server);
  const printed = () => both.flatMap(({ addresses }) => addresses());
  await vi.waitFor(() => expect(printed()).not.toEqual([]), { timeout: 20_000 });
  // Both timers were set in one turn, and so are due before this one.
  await new Promise((resolve) => setTimeout(resolve, 50));
  expect(printed()).toEqual([`${url}/__protolane/`]);
});
