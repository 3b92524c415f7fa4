import { execFile } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "@playwright/test";
import { Miniflare } from "miniflare";
import { buildApp } from "./build.ts";
import { expected } from "./expected.ts";
import { startStage } from "./server.ts";

let folder: string;
let stage: Awaited<ReturnType<typeof startStage>>;

test.beforeAll(async () => {
  folder = await buildApp();
});
test.afterAll(() => rmSync(folder, { recursive: true }));
test.beforeEach(async () => {
  stage = await startStage(folder);
});
test.afterEach(() => stage.close());

/** Every call gave its answer, and those that were cancelled have let go of their sockets. */
async function check(results) {
  expect(results).toEqual(expected);
  await expect.poll(stage.held).toBe(0);
}

test.describe("Chromium, under a strict Content-Security-Policy", () => {
  async function run(page, action, ...args) {
    if (page.url() === "about:blank") await page.goto(stage.url);
    return page.evaluate(([action, args]) => globalThis[action](...args), [action, args]);
  }
  test.afterEach(async ({ page }) => expect(await run(page, "problems")).toEqual([]));

  for (const action of ["inPage", "inWebWorker", "inServiceWorker"]) {
    test(action, async ({ page }) => check(await run(page, action)));
  }

  test("across origins, with the usual CORS policy", async ({ page }) => {
    await check(await run(page, "inPage", `http://localhost:${stage.port}`));
  });

  test("a status that CORS hides is named", async ({ page }) => {
    const answer = await run(page, "say", `http://localhost:${stage.port}/unexposed`, "refuse");
    expect(answer).toMatch(/^Unknown: .*CORS, expose grpc-status/);
  });

  test("being offline is named", async ({ page, context }) => {
    await page.goto(stage.url);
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
      modulesRoot: folder,
      scriptPath: join(folder, "edge.mjs"),
      compatibilityDate: "2026-04-01",
      // Otherwise Miniflare fetches sample request properties from Cloudflare.
      cf: false,
      bindings: { BASE_URL: bound ? "http://stage.invalid" : stage.url },
      serviceBindings: bound ? { BINDING: { external: { address: `127.0.0.1:${stage.port}`, http: {} } } } : {},
    });
    try {
      await check(await (await miniflare.dispatchFetch("http://localhost/")).json());
    } finally {
      await miniflare.dispose();
    }
  });
}

test("Node, which exits by itself afterwards", async () => {
  const { stdout } = await promisify(execFile)(process.execPath, [join(folder, "node.mjs"), stage.url]);
  await check(JSON.parse(stdout));
});
