import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { Miniflare } from "miniflare";
import { expectInterop, openStream, test } from "./fixture.ts";

test("a worker serves a service, and relays a stream as it arrives", async ({
  page,
  vite,
  backend,
  gateway,
  defer,
}) => {
  const folder = await vite.build({ build: { lib: { entry: "worker.ts", formats: ["es"], fileName: "worker" } } });
  const workerd = new Miniflare({
    modules: true,
    script: readFileSync(join(folder, "worker.js"), "utf8"),
    compatibilityDate: "2026-04-01",
    bindings: { UPSTREAM: await gateway({ backend: backend.address }) },
    host: "127.0.0.1",
    port: 0,
    // Otherwise Miniflare downloads a sample of `request.cf`.
    cf: false,
  });
  defer(() => workerd.dispose());
  const baseUrl = (await workerd.ready).href;

  await page.goto(await vite.dev());
  await expectInterop(page, { on: ["binary", "text"], baseUrl });

  backend.calls.length = 0;
  for (const wire of ["binary", "text"]) await openStream(page, wire, baseUrl);
  expect(backend.calls.map((call) => call.cancelled)).toEqual([false, false]);
  await page.close();
  await expect.poll(() => backend.calls.map((call) => call.cancelled)).toEqual([true, true]);
});
