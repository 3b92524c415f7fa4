import { expect } from "@playwright/test";
import { isbn } from "../../inspector/backend.ts";
import { partsOf, test } from "../../inspector/fixture.ts";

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
