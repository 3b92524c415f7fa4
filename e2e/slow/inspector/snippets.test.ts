import { stripVTControlCharacters } from "node:util";
import { expect } from "@playwright/test";
import { packageFolder, strictOptions } from "../../../testing/project.ts";
import { partsOf, test } from "../../inspector/fixture.ts";
import { browse } from "../../inspector/shop.ts";

test("copied code and mocks type-check, hold no credential, and do what was captured", async ({ page, start }) => {
  const { calls, call, button } = partsOf(page);
  const shop = await start();
  await shop.inspect();
  const tab = await shop.open();
  await browse(tab);
  await expect(calls).toHaveCount(8);
  await button("Reveal credentials").click();

  const files = {};
  const names = ["GetBook OK", "PlaceOrder Invalid", "WatchStock", "ImportBooks", "Ask", "SignIn"];
  for (const name of names) {
    await call(name).click();
    for (const kind of ["code", "mock"]) {
      await page.evaluate(() => navigator.clipboard.writeText(""));
      await button(`Copy as ${kind}`).click();
      const copied = await page.waitForFunction(() => navigator.clipboard.readText());
      files[`web/${name.split(" ")[0]}-${kind}.ts`] = await copied.jsonValue();
    }
  }
  await tab.close();
  expect(JSON.stringify(files)).not.toMatch(/opensesame|hunter2|1990-02-03|tok-7f3a9c/);
  expect(files["web/GetBook-code.ts"]).toMatch(/"x-branch": "harbour".*timeoutMs: \d+/s);

  const run = `import { setupServer } from "msw/node";
    import { ConnectError } from "protolane";
    import { BadRequestSchema } from "google-proto-files/google/rpc/error_details.proto";
    globalThis.location = new URL("http://localhost/");
    const server = setupServer();
    server.listen({ onUnhandledRequest: "error" });
    for (const name of ${JSON.stringify(names.map((name) => name.split(" ")[0]))}) {
      server.use(...(await import("./" + name + "-mock.ts")).handlers);
      await import("./" + name + "-code.ts").catch((error) => console.log(error.message, ConnectError.from(error).findDetails(BadRequestSchema)[0]?.fieldViolations));
    }
    process.exit();`;
  const compilerOptions = { ...strictOptions, skipLibCheck: true };
  shop.project.write({ ...files, "web/run.js": run, "web/tsconfig.json": { compilerOptions, include: ["*.ts"] } });
  shop.project.protolane(["sync"], "web");
  expect(shop.project.tsc([], "web").output).toBe("");

  shop.project.link("web/node_modules/tsx", packageFolder("tsx"));
  const { output } = shop.project.node(
    ["--experimental-websocket", "--import", "tsx", "--import", "protolane/register", "run.js"],
    "web",
  );
  expect(stripVTControlCharacters(output)).toMatch(
    /Pride and Prejudice.*899n.*invalid_argument\] the order has a mistake.*must be at least 1.*change: 1,.*books: 3.*You said: Thank you!.*accessToken: ''/s,
  );
});
