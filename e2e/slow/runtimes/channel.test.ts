// The suite of e2e/runtimes, in the runtimes that have to be installed.
import { execFile } from "node:child_process";
import { join } from "node:path";
import { promisify } from "node:util";
import { expect, test } from "@playwright/test";
import { nodeFolder } from "../../../scripts/node-release.js";
import { findRuntime, quietEnv } from "../../../testing/bun-and-deno.ts";
import { removeProjects } from "../../../testing/project.ts";
import { expected } from "../../runtimes/expected.ts";
import { useStage } from "../../runtimes/use-stage.ts";
import { reportOfFirefox } from "./firefox.ts";
import { startWebKit } from "./webkit.ts";

const { app, check } = useStage();
test.afterAll(removeProjects);

const programs = {
  "Node 20": [/^v20\./, () => [join(nodeFolder(20), "node")]],
  "Node 24": [/^v24\./, () => [join(nodeFolder(24), "node")]],
  "Bun 1.5": [/^1\.5\./, () => [findRuntime("bun")]],
  "Deno 2.9": [/^deno 2\.9\./, () => [findRuntime("deno"), "run", "--no-config", "--allow-net=127.0.0.1"]],
};

for (const [name, [version, find]] of Object.entries(programs)) {
  test(`${name}, which exits by itself afterwards`, async () => {
    const [program, ...flags] = find();
    const options = { cwd: app.folder, env: { ...process.env, ...quietEnv }, timeout: 120_000 };
    const run = async (...args) => (await promisify(execFile)(program, args, options)).stdout;
    expect(await run("--version")).toMatch(version);
    await check(JSON.parse(await run(...flags, "node.mjs", app.stage.url)));
  });
}

test("Firefox", async () => {
  expect(await reportOfFirefox(app.stage)).toEqual({ results: expected, problems: [] });
});

test.describe("WebKit, under a strict Content-Security-Policy", () => {
  let webkit: Awaited<ReturnType<typeof startWebKit>>;
  test.beforeAll(async () => {
    webkit = await startWebKit();
  });
  test.afterAll(() => webkit?.stop());
  test.beforeEach(() => webkit.goto(app.stage.url));
  test.afterEach(async () => expect(await webkit.run("problems")).toEqual([]));

  for (const action of ["inPage", "inWebWorker", "inServiceWorker"]) {
    test(action, async () => check(await webkit.run(action)));
  }

  test("across origins, with the usual CORS policy", async () => {
    await check(await webkit.run("inPage", `http://localhost:${app.stage.port}`));
  });
});
