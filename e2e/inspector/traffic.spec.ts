import { stripVTControlCharacters } from "node:util";
import { expect } from "@playwright/test";
import { strictOptions } from "../../packages/compiler/test/project.ts";
import { isbn } from "./backend.ts";
import { expectAccessible, partsOf, test } from "./fixture.ts";
import { browse } from "./shop.ts";

test("the app's calls are shown live, decoded, and can be filtered and cleared", async ({ page, start }) => {
  const { calls, call, detail, button } = partsOf(page);
  const shop = await start();
  await shop.inspect();
  await expect(page.getByText("No calls yet")).toBeVisible();
  await expectAccessible(page);
  const tab = await shop.open();
  await browse(tab);
  await expect(calls).toHaveText([
    ...[/GetBookOK/, /WatchStockRunning/, /PlaceOrderOK/, /PlaceOrderInvalidArgument/, /GetBookNotFound/],
    ...[/AskOK.*4 messages/, /ImportBooksOK.*4 messages/, /SignInOK/],
  ]);

  await test.step("messages, with an Any of a known type and one of an unknown type", async () => {
    await call("GetBook OK").click();
    await expect(detail).toContainText(/GetBookRequest15 B\+[\d.]+ ms/);
    await expect(detail).toContainText('"@type": "type.googleapis.com/shop.v1.Review", "stars": 5');
    await expect(detail).toContainText('"@type": "type.googleapis.com/warehouse.Bin", "@bytes": "CCo="');
    await button("Metadata").click();
    await expect(page.getByRole("region", { name: "Request metadata" })).toContainText("x-branchharbour");
    await expect(page.getByRole("region", { name: "Trailers" })).toContainText("x-shelfclassics");
    await expectAccessible(page);
  });

  await test.step("credentials are masked until they are revealed", async () => {
    const secrets = /opensesame|hunter2|1990-02-03|tok-7f3a9c/g;
    expect((await page.content()).match(secrets)).toBeNull();
    await call("SignIn").click();
    await expect(detail).toContainText("reader@example.com");
    expect((await page.content()).match(secrets)).toBeNull();
    await button("Reveal credentials").click();
    await expect(detail).toContainText(/hunter2.*1990-02-03.*tok-7f3a9c/s);
    await button("Metadata").click();
    await expect(detail).toContainText("Bearer opensesame");
  });

  await test.step("the keyboard filters and chooses, and an error has its details", async () => {
    await page.keyboard.press("/");
    await page.keyboard.type("order -ok");
    await expect(calls).toHaveCount(1);
    await page.getByRole("listbox").press("ArrowDown");
    await expect(page.getByRole("region", { name: "Error" })).toContainText(
      /has a mistake.*BadRequest.*must be at least 1/s,
    );
    await expectAccessible(page);
    await page.getByLabel("Filter calls").fill("zzz");
    await expect(page.getByText("No call matches")).toBeVisible();
    await page.getByLabel("Filter calls").clear();
    await button("Failed").click();
    await expect(calls).toHaveCount(2);
    await button("All").click();
  });

  await test.step("a phone shows one pane at a time", async () => {
    await page.setViewportSize({ width: 360, height: 700 });
    await call("Ask").click();
    await expect(detail).toContainText("You said: Thank you!");
    await expect(calls).toHaveCount(0);
    await expectAccessible(page);
    await button("All calls").click();
    await expect(page.getByRole("listbox")).toBeFocused();
  });

  await test.step("the history outlives both pages, until it is cleared", async () => {
    await page.reload();
    await expect(calls).toHaveCount(8);
    await button("Clear").click();
    await expect(calls).toHaveText([/WatchStockRunning/]);
    await tab.close();
    await page.reload();
    await expect(calls).toHaveText([/WatchStockCanceled/]);
  });
});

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

  shop.project.link("web/node_modules/tsx", new URL("../../node_modules/tsx", import.meta.url).pathname);
  const { output } = shop.project.node(
    ["--experimental-websocket", "--import", "tsx", "--import", "protolane/register", "run.js"],
    "web",
  );
  expect(stripVTControlCharacters(output)).toMatch(
    /Pride and Prejudice.*899n.*invalid_argument\] the order has a mistake.*must be at least 1.*change: 1,.*books: 3.*You said: Thank you!.*accessToken: ''/s,
  );
});

test("text from a server or a comment stays text", async ({ page, start }) => {
  const { calls, detail, method } = partsOf(page);
  const markup = "<img src=x onerror=alert(1)><b id=bold>";
  const proto = `syntax = "proto3"; message M {\n// ${markup}\nstring a = 1; }\n// ${markup}\nservice Odd {\n// ${markup}\nrpc Do(M) returns (M); }`;
  const shop = await start({ files: { "web/odd.proto": proto } });
  await shop.inspect();
  const tab = await shop.open();
  await tab.evaluate(
    (isbn) =>
      app
        .shop()
        .getBook({ isbn }, { headers: { note: isbn } })
        .catch(() => {}),
    markup,
  );
  await calls.click();
  await expect(detail).toContainText(`no book has the ISBN ${markup}`);
  await expect(detail).toContainText(`"isbn": "${markup}"`);
  await page.getByRole("link", { name: "Explore" }).click();
  await method("Do").click();
  await expect(page.getByRole("region", { name: "Takes" })).toContainText(markup);
  await expect(page.locator("main img, #bold")).toHaveCount(0);
});

test("a flood is counted whole and drawn in part, and the page still answers", async ({ page, start }) => {
  const { calls, call, detail, button } = partsOf(page);
  const shop = await start();
  await shop.inspect();
  const tab = await shop.open();
  const flood = tab.evaluate(async () => {
    let count = 0;
    for await (const { change } of app.shop().watchStock({ rate: 10_000, limit: 30_000 }))
      if (change !== ++count) break;
    return count;
  });
  await call("WatchStock").click();
  await page.getByLabel("Filter calls").pressSequentially("stock");
  expect(await flood).toBe(30_000);
  await expect(detail).toContainText("30,000 received");
  await expect(detail).toContainText(/more messages, of which [\d,]+ are kept.*"change": 30000/s);
  await expect(detail.getByRole("listitem")).toHaveCount(16);
  await button("Show more").click();
  await expect(detail.getByRole("listitem")).toHaveCount(216);

  await page.getByLabel("Filter calls").clear();
  await tab.evaluate(async (isbn) => {
    const answer = () => new Response(null, { headers: { "grpc-status": "5" } });
    for (let count = 0; count < 2000; count++)
      await app
        .shop({ fetch: answer })
        .getBook({ isbn })
        .catch(() => {});
  }, isbn);
  await expect(calls).toHaveCount(500);
  await expect(page.getByText("the latest 500 calls")).toBeVisible();
});
