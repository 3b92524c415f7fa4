import { cpSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import protolane from "protolane/vite";
import { freePort } from "../../testing/ports.ts";
import { createProject, packageFolder, removeProjects } from "../../testing/project.ts";
import { startBackend } from "./backend.ts";

/** Runs a copy of the app in `web/` of a new project, with the built package, on a gRPC server of its own. */
export async function startShop({ vite: name = "vite", files = {}, options = {}, config = {} } = {}) {
  const vite = await import(pathToFileURL(join(packageFolder(name), "dist/node/index.js")).href);
  const backend = await startBackend();
  const packages = ["google-proto-files", "@connectrpc/connect-web", "msw"];
  const project = createProject({ "web/package.json": { type: "module" } }).install(packages, "web");
  cpSync(new URL("app", import.meta.url), project.path("web"), { recursive: true });
  project.write(files);

  const log = [];
  const record = (message) => void log.push(message);
  const settings = () =>
    vite.mergeConfig(
      {
        root: project.path("web"),
        configFile: false,
        logLevel: "silent",
        plugins: [protolane({ proxy: backend.address, ...options })],
        customLogger: { ...vite.createLogger("silent"), info: record, warn: record, error: record },
        server: { host: "127.0.0.1", fs: { allow: [project.root] } },
      },
      config,
    );
  const server = await vite.createServer(vite.mergeConfig(settings(), { server: { port: await freePort() } }));
  if (server.httpServer) await server.listen();
  const url = server.resolvedUrls?.local[0];
  return {
    ...{ project, backend, server, log, url },
    build: () => vite.build(settings()),
    async stop() {
      await server.close();
      backend.stop();
      removeProjects();
    },
  };
}

/** Has the app make calls of every kind, and leave a stream open. */
export function browse(page) {
  return page.evaluate(async () => {
    const shop = app.shop();
    const isbn = "9780141439518";
    await app.accounts().signIn({ email: "reader@example.com", password: "hunter2", birthDate: "1990-02-03" });
    await shop.importBooks(app.from([{ title: "Emma" }, { title: "Persuasion" }, { title: "Middlemarch" }]));
    for await (const _ of shop.ask(app.from([{ text: "Anything like Emma?" }, { text: "Thank you!" }])));
    await shop.getBook({ isbn: "9780000000002" }).catch(() => {});
    const items = [{ isbn, quantity: 0 }];
    await shop.placeOrder({ items, delivery: { case: "branch", value: 7 } }).catch(() => {});
    await shop.placeOrder({ items: [{ isbn, quantity: 2 }] });
    const stock = shop.watchStock({ rate: 20 })[Symbol.asyncIterator]();
    await stock.next();
    (async () => {
      while (!(await stock.next()).done);
    })().catch(() => {});
    await shop.getBook({ isbn }, { timeoutMs: 5000 });
  });
}
