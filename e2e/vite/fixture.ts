import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { test as base } from "@playwright/test";
import protolane from "protolane/vite";
import { freePort } from "../../testing/ports.ts";
import { createProject, packageFolder, removeProjects } from "../../testing/project.ts";

export const page = (script) =>
  `<!doctype html><link rel="icon" href="data:,"><body><script type="module" src="${script}"></script>`;

/** `app(files)` makes a project whose Vite root is `web/`, with the built package installed there. */
export const test = base.extend({
  /** The newest Vite. The slow suite `vite-6` sets the oldest that the peer range allows. */
  vitePackage: ["vite", { option: true }],

  app: async ({ vitePackage }, use) => {
    const cleanups = [];
    await use(async (files) => {
      const entry = join(packageFolder(vitePackage), "dist/node/index.js");
      const vite = await import(pathToFileURL(entry).href);
      const project = createProject({
        "web/package.json": { type: "module" },
        "web/index.html": page("/main.js"),
        ...files,
      });
      project.install(["google-proto-files"], "web");
      const log = [];
      const record = (message) => void log.push(message);
      const customLogger = {
        ...vite.createLogger("silent"),
        info: record,
        warn: record,
        warnOnce: record,
        error: record,
      };
      const config = (more) => ({
        root: project.path("web"),
        configFile: false,
        logLevel: "silent",
        plugins: [protolane()],
        resolve: { alias: { "@api": project.path("api") } },
        customLogger,
        ...more,
      });

      return {
        ...project,
        log,
        async dev(more) {
          const server = await vite.createServer(
            config({ server: { host: "127.0.0.1", port: await freePort(), ...more } }),
          );
          cleanups.push(() => server.close());
          await server.listen();
          return Object.assign(server, { url: server.resolvedUrls.local[0] });
        },
        async build(build = {}) {
          const result = await vite.build(config({ build }));
          if (build.watch) cleanups.push(() => result.close());
          return result;
        },
        async preview() {
          const server = await vite.preview(config({ preview: { host: "127.0.0.1", port: await freePort() } }));
          cleanups.push(() => server.close());
          return server.resolvedUrls.local[0];
        },
      };
    });
    for (const cleanup of cleanups) await cleanup();
    removeProjects();
  },
});
