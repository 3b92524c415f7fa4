import { once } from "node:events";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { join } from "node:path";
import { expect } from "@playwright/test";
import { createGateway } from "protolane/gateway";
import { packageFolder } from "../../../testing/project.ts";
import { isbn } from "../../inspector/backend.ts";
import { partsOf, test } from "../../inspector/fixture.ts";

async function listen(server) {
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return `http://127.0.0.1:${server.address().port}`;
}

for (const vite of ["vite", "vite-6"]) {
  test(`every wire, client and thread is captured once, under ${vite} with a base`, async ({ page, start }) => {
    const { calls, detail } = partsOf(page);
    const shop = await start({ vite, config: { base: "/books/" } });
    shop.server.printUrls();
    expect(shop.log.at(-1)).toMatch(/Inspector.*http:\/\/127.0.0.1:\d+\/books\/__protolane\//);
    const gateway = createGateway({ backend: shop.backend.address, cors: { origins: "*" } });
    const elsewhere = await listen(createServer(gateway.handleRequest));

    const tab = await shop.open();
    await tab.evaluate(
      async ([isbn, elsewhere]) => {
        await app.shop({ format: "text" }).getBook({ isbn });
        await app.shop({ baseUrl: elsewhere }).getBook({ isbn });
        await app.shop({ fetch: async (url, init) => fetch(new Request(await url, init)) }).getBook({ isbn });
        await app.connectWeb().getBook({ isbn });
        await app.shop().importBooks(app.from([{ title: "Pride and Prejudice" }]));
        app.startWorker();
      },
      [isbn, elsewhere],
    );

    // Opened after the calls, and without the last slash.
    await page.goto(`${shop.url}__protolane`);
    await expect(calls).toHaveText([/GetBookOK/, /ImportBooksOK/, ...Array(4).fill(/GetBookOK/)]);
    for (const [at, wire] of ["Binary", "WebSocket", "Binary", "Binary", "Binary", "Text"].entries()) {
      await calls.nth(at).click();
      await expect(detail).toContainText(new RegExp(`Wire${wire}.*Pride and Prejudice`, "s"));
    }
    await page.getByLabel("Filter calls").fill("worker");
    await expect(calls).toHaveCount(1);
    expect(shop.log.join("\n")).not.toContain("reloading");
    await gateway.close(0);
  });
}

test("calls that msw answers in the page are captured, and Explore reaches the same mocks", async ({ page, start }) => {
  const { calls, call, response, button } = partsOf(page);
  const mocked = `import { setupWorker } from "msw/browser";
    import { mockService } from "protolane/msw";
    import { Bookshop } from "./shop.proto";
    let count = 0;
    const getBook = () => ({ title: "Mock " + ++count });
    async function* ask(lines) { for await (const _ of lines) yield { text: "Mock " + ++count }; }
    await setupWorker(...mockService(Bookshop, { getBook, ask })).start({ quiet: true, onUnhandledRequest: "bypass" });
    await import("./main.js");`;
  const files = {
    "web/mocked.js": mocked,
    "web/index.html": '<link rel="icon" href="data:,"><script type="module" src="/mocked.js"></script>',
    "web/public/mockServiceWorker.js": readFileSync(join(packageFolder("msw"), "lib/mockServiceWorker.js")),
  };
  const shop = await start({ files });
  await shop.inspect();
  const tab = await shop.open();
  await tab.evaluate(async () => {
    await app.shop().getBook({});
    for await (const _ of app.shop().ask(app.from([{ text: "hello" }])));
  });
  await expect(calls).toHaveText([/AskOK/, /GetBookOK/]);

  // The app is busy as the call is sent, which is no reason to go around its mocks.
  await call("GetBook").click();
  await tab.evaluate(() => {
    setTimeout(() => {
      for (const until = Date.now() + 1000; Date.now() < until; );
    });
  });
  await button("Replay").click();
  await expect(response).toContainText(/through the app's page.*Mock 3/s);
  await page.getByRole("link", { name: "Traffic" }).click();
  await call("Ask").click();
  await button("Replay").click();
  await expect(response).toContainText("Mock 4");
  await tab.reload();
  await expect(response).toContainText("the app's page, which carried this call, was closed or reloaded");

  await tab.waitForFunction(() => globalThis.app);
  await tab.evaluate(() => app.connectWeb().getBook({}));
  await page.getByRole("link", { name: "Traffic" }).click();
  await expect(calls).toHaveCount(5);
  await calls.first().click();
  await button("Replay").click();
  await expect(response).toContainText("Mock 2");
  expect(shop.backend.calls).toEqual([]);
});

test("an app whose HTML comes from another origin is captured, with Vite as middleware", async ({ page, start }) => {
  const host = createServer();
  const url = await listen(host);
  const server = { middlewareMode: true, ws: { server: host } };
  const shop = await start({ config: { appType: "custom", server } });
  host.on("request", shop.server.middlewares);
  const html = `<link rel="icon" href="data:,"><script type="module" src="${url}/main.js"></script>`;
  const backend = createServer((_, response) => response.setHeader("content-type", "text/html").end(html));

  const tab = await shop.open(await listen(backend));
  await tab.evaluate(([baseUrl, isbn]) => app.shop({ baseUrl }).getBook({ isbn }), [url, isbn]);
  await page.goto(`${url}/__protolane/`);
  await partsOf(page).calls.click();
  await expect(partsOf(page).detail).toContainText("Pride and Prejudice");
});

test("a reader that pauses still holds its server back", async ({ page, start }) => {
  const shop = await start();
  await shop.inspect();
  const tab = await shop.open();
  await tab.evaluate(async () => {
    globalThis.stock = app.shop().watchStock({ padding: 100_000, limit: 600 });
    await stock.next();
  });
  const [stream] = shop.backend.calls;
  const counts = [];
  const hasStopped = () => counts.push(stream.written) > 1 && counts.at(-1) === counts.at(-2);
  await expect.poll(hasStopped, { intervals: [500] }).toBe(true);
  expect(stream.written).toBeLessThan(600);
  await expect(partsOf(page).calls).toHaveText([/WatchStockRunning/]);

  await page.close();
  const rest = await tab.evaluate(async () => {
    let count = 0;
    for await (const _ of stock) count++;
    return count;
  });
  expect(rest).toBe(599);
});
