import { expect } from "@playwright/test";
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
