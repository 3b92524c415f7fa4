import { execFileSync } from "node:child_process";
import { cpSync, mkdirSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "@playwright/test";
import { mockService } from "protolane/msw";
import { interop } from "../../../testing/interop/implementation.ts";
import { defineNetworkFixture } from "../../../testing/msw-playwright.ts";
import { expectInterop, openStream, pathOf, schemaFolder, test } from "../../backends/fixture.ts";

const omit = ["unimplemented_method", "unimplemented_service"];

for (const msw of ["msw", "msw-3"]) {
  test(`mocks answer in setupWorker, with the package ${msw}`, async ({ page, vite }, info) => {
    const publicDir = info.outputPath("public");
    const script = createRequire(import.meta.url).resolve(`${msw}/mockServiceWorker.js`);
    cpSync(script, join(publicDir, "mockServiceWorker.js"));
    const url = await vite.preview(undefined, {
      publicDir,
      resolve: { alias: [{ find: /^msw(?=\/|$)/, replacement: msw }], dedupe: [msw] },
      build: { rolldownOptions: { input: pathOf("app/mocked.html") } },
    });
    await page.goto(`${url}mocked.html`);
    await page.evaluate(() => mocks.started);

    await expectInterop(page, { omit });
    for (const wire of ["binary", "sockets"]) await openStream(page, wire);
    await page.evaluate(() => mocks.failDownloads());
    for (const wire of ["binary", "sockets"]) await expect(openStream(page, wire)).rejects.toThrow("overridden");
  });
}

test("mocks of a protoc-gen-es descriptor answer from Playwright's process", async ({ page, context, vite }, info) => {
  const out = info.outputPath("generated");
  mkdirSync(out);
  const plugin = `--plugin=${pathOf("../../testing/node_modules/.bin/protoc-gen-es")}`;
  const includes = [schemaFolder, pathOf("../../dist/protos")].map((folder) => `-I${folder}`);
  const files = ["interop.proto", "google/api/annotations.proto", "google/api/http.proto"];
  const args = [plugin, `--es_out=${out}`, "--es_opt=target=js,import_extension=js", ...includes, ...files];
  execFileSync(pathOf("../../node_modules/.bin/protoc"), args);
  const { Interop } = await import(pathToFileURL(join(out, "interop_pb.js")).href);

  const network = defineNetworkFixture({ context, handlers: mockService(Interop, interop) });
  await network.enable();
  const url = await vite.preview();
  await page.goto(url);
  await expectInterop(page, { omit });
  await expectInterop(page, { omit, on: ["binary"], baseUrl: url.replace("127.0.0.1", "localhost") });
  await network.disable();
});
