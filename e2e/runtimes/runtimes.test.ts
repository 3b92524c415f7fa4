import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "@playwright/test";
import { Miniflare } from "miniflare";
import { expected } from "./expected.ts";
import { useStage } from "./use-stage.ts";

const { app, check } = useStage();

test.describe("Chromium, under a strict Content-Security-Policy", () => {
  async function run(page, action, ...args) {
    if (page.url() === "about:blank") await page.goto(app.stage.url);
    return page.evaluate(([action, args]) => globalThis[action](...args), [action, args]);
  }
  test.afterEach(async ({ page }) => expect(await run(page, "problems")).toEqual([]));

  for (const action of ["inPage", "inWebWorker", "inServiceWorker"]) {
    test(action, async ({ page }) => check(await run(page, action)));
  }

  test("across origins, with the usual CORS policy", async ({ page }) => {
    await check(await run(page, "inPage", `http://localhost:${app.stage.port}`));
  });

  test("a status that CORS hides is named", async ({ page }) => {
    const answer = await run(page, "say", `http://localhost:${app.stage.port}/unexposed`, "refuse");
    expect(answer).toMatch(/^Unknown: .*CORS, expose grpc-status/);
  });

  test("being offline is named", async ({ page, context }) => {
    await page.goto(app.stage.url);
    await context.setOffline(true);
    await page.waitForFunction(() => !navigator.onLine);
    expect(await run(page, "say", "/", "hi")).toMatch(/^Unavailable: .*offline/);
  });

  test("with streams that cannot be iterated, as in Safari", async ({ page }) => {
    await page.addInitScript(() => {
      delete ReadableStream.prototype[Symbol.asyncIterator];
      delete ReadableStream.prototype.values;
    });
    await check(await run(page, "inPage"));
  });

  test("with no streams and no abort reasons, as in React Native", async ({ page }) => {
    await page.addInitScript(() => {
      delete Response.prototype.body;
      delete AbortSignal.prototype.reason;
      delete AbortSignal.prototype.throwIfAborted;
      for (const name of ["ReadableStream", "WritableStream", "DecompressionStream"]) delete globalThis[name];
    });
    expect(await run(page, "say", "/", "hi")).toBe("hi");
    expect(await run(page, "listen", "/", "three")).toBe(expected.stream);
    expect(await run(page, "listen", "/", "error")).toBe(expected.error);
    expect(await run(page, "say", "/", "refuse")).toBe(expected.trailersOnly);
  });
});

for (const through of ["the global fetch", "a service binding"]) {
  test(`workerd, with no compatibility flag, through ${through}`, async () => {
    const bound = through === "a service binding";
    const miniflare = new Miniflare({
      modules: true,
      modulesRoot: app.folder,
      scriptPath: join(app.folder, "edge.mjs"),
      compatibilityDate: "2026-04-01",
      // Otherwise Miniflare fetches sample request properties from Cloudflare.
      cf: false,
      bindings: { BASE_URL: bound ? "http://stage.invalid" : app.stage.url },
      serviceBindings: bound ? { BINDING: { external: { address: `127.0.0.1:${app.stage.port}`, http: {} } } } : {},
    });
    try {
      await check(await (await miniflare.dispatchFetch("http://localhost/")).json());
    } finally {
      await miniflare.dispose();
    }
  });
}

test("Node, which exits by itself afterwards", async () => {
  const { stdout } = await promisify(execFile)(process.execPath, [join(app.folder, "node.mjs"), app.stage.url]);
  await check(JSON.parse(stdout));
});
