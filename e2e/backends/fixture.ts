import { type ChildProcess, spawn } from "node:child_process";
import { once } from "node:events";
import { createServer as createHttpServer } from "node:http";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { test as base, expect, type Page } from "@playwright/test";
import { createGateway } from "protolane/gateway";
import protolane from "protolane/vite";
import { build, createServer, type InlineConfig, mergeConfig, preview } from "vite";
import { startGrpcJs } from "../../testing/interop/grpc-js-backend.ts";

export const pathOf = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url));
export const schemaFolder = pathOf("../../testing/interop");

/** The page's channel settings, by name. */
export const wires = ["binary", "text", "duplex", "sockets"];

export const test = base.extend({
  /** Registers what to undo when the test ends. */
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern.
  async defer({}, use) {
    const steps = [];
    await use((step) => steps.unshift(step));
    for (const step of steps) await step();
  },

  async backend({ defer }, use) {
    const backend = await startGrpcJs();
    defer(backend.stop);
    await use(backend);
  },

  /** Starts a gateway of its own, and gives its URL. */
  async gateway({ defer }, use) {
    await use(async (options) => {
      const gateway = createGateway(options);
      const server = createHttpServer(gateway.handleRequest).on("upgrade", gateway.handleUpgrade);
      await once(server.listen(0, "127.0.0.1"), "listening");
      defer(() => gateway.close(0).then(() => server.close().closeAllConnections()));
      return `http://127.0.0.1:${server.address().port}`;
    });
  },

  /** Runs Vite on the app beside this file. `dev` and `preview` give their URL, and `build` its folder. */
  async vite({ defer }, use, info) {
    const outDir = info.outputPath("dist");
    const configure = (proxy, config: InlineConfig = {}): InlineConfig =>
      mergeConfig(
        {
          root: pathOf("app"),
          configFile: false,
          logLevel: "error",
          cacheDir: info.outputPath("cache"),
          plugins: [protolane({ proxy, include: [schemaFolder], dts: false })],
          server: { host: "127.0.0.1", port: 0, fs: { allow: [pathOf("../..")] } },
          preview: { host: "127.0.0.1", port: 0 },
          build: { outDir },
        },
        config,
      );
    function urlOf(server): string {
      defer(() => server.close());
      return server.resolvedUrls.local[0];
    }
    await use({
      dev: async (proxy, config) => urlOf(await (await createServer(configure(proxy, config))).listen()),
      build: (config) => build(configure(undefined, config)).then(() => outDir),
      async preview(proxy, config) {
        await build(configure(proxy, config));
        return urlOf(await preview(configure(proxy, config)));
      },
    });
  },

  /** Starts a program, and waits for its first line. */
  async program({ defer }, use) {
    await use(async (command: string, args: string[]): Promise<{ child: ChildProcess; line: string }> => {
      const child = spawn(command, args, { stdio: ["ignore", "pipe", "inherit"] });
      defer(() => child.kill("SIGKILL"));
      const exited = once(child, "exit").then(([code]) => Promise.reject(new Error(`${command} exited with ${code}`)));
      const [line] = await Promise.race([once(createInterface(child.stdout), "line"), exited]);
      return { child, line };
    });
  },
});

/** Runs the interop cases in the page, on each of the wires. */
export async function expectInterop(page: Page, { on = wires, baseUrl = "/", omit = [] } = {}): Promise<void> {
  for (const wire of on) {
    const { seen, expected } = await page.evaluate((args) => app.runInterop(...args), [wire, baseUrl, omit]);
    expect(seen, wire).toEqual(expected);
  }
}

/** Resolves only if the stream's messages reach the page while it is still running. */
export function openStream(page: Page, wire: string, baseUrl?: string): Promise<void> {
  return page.evaluate((args) => app.openStream(...args), [wire, baseUrl]);
}
