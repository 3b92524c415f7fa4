import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import type { Plugin } from "vite";

const fileName = "mockServiceWorker.js";

/** Puts the installed msw's service worker beside index.html, so that no copy of it can grow stale in git. */
export function mockWorker(): Plugin {
  const source = readFileSync(createRequire(import.meta.url).resolve(`msw/${fileName}`));
  return {
    name: "playground:mock-worker",
    configureServer(server) {
      server.middlewares.use(`/${fileName}`, (_request, response) => {
        response.setHeader("content-type", "text/javascript").end(source);
      });
    },
    generateBundle() {
      this.emitFile({ type: "asset", fileName, source });
    },
  };
}
