import { expect } from "@playwright/test";
import { isbn } from "../../inspector/backend.ts";
import { partsOf, test } from "../../inspector/fixture.ts";
import { callWith, notesApp } from "../../inspector/notes.ts";

test("calls of Connect, REST and the server are shown, and replayed", async ({ page, start }) => {
  const { calls, detail, response, button, method } = partsOf(page);
  const seen = [];
  const shop = await start(notesApp(seen));
  await shop.inspect();
  const tab = await shop.open();
  const query = { name: "notes/1", language: "en", accessToken: "tok-7f3a9c" };
  await callWith(tab, "connectWeb", "getNote", query);
  await callWith(tab, "rest", "getNote", query);
  const { render } = await shop.server.ssrLoadModule("/render.js");
  expect(await render(shop.backend.address, isbn)).toBe("Pride and Prejudice");
  await expect(calls).toHaveText([/GetBookOK.*from the server/, /GetNoteOK/, /GetNoteOK/]);

  await calls.nth(2).click();
  await expect(detail).toContainText(/Connect JSON.*POST \/notes.Notes\/GetNote.*Buy milk/s);

  await test.step("REST has its verb and path, without credentials", async () => {
    await calls.nth(1).click();
    await expect(detail).toContainText(/REST.*GET \/v1\/notes\/1\?language=en&accessToken=•+.*Buy milk/s);
    await button("Metadata").click();
    await expect(detail).toContainText(/grpc-metadata-x-api-key•+.*x-deskoak.*x-drawertop/s);
    expect(await page.content()).not.toMatch(/opensesame|tok-7f3a9c|querysecret/);
    await button("Replay").click();
    await expect(response).toContainText(/through the app's page.*Buy milk/s);
    expect(seen.at(-1).url).toBe("/api/v1/notes/1?language=en&accessToken=tok-7f3a9c&key=querysecret");
  });

  await test.step("a native call is replayed through the proxy", async () => {
    await page.getByRole("link", { name: "Traffic" }).click();
    await calls.filter({ hasText: "from the server" }).click();
    await expect(detail).toContainText(/ProtocolgRPC(?!-).*Pride and Prejudice/s);
    await button("Replay").click();
    await expect(response).toContainText(/gRPC-Web.*Pride and Prejudice/s);
    expect(shop.backend.calls[1].metadata.get("authorization")).toEqual(["Bearer serversecret"]);
  });

  await test.step("the shortcut sends wherever the focus is in Explore, and not from Traffic", async () => {
    await method("GetBook").focus();
    await page.keyboard.press("Control+Enter");
    await expect.poll(() => shop.backend.calls.length).toBe(3);
    await page.getByRole("link", { name: "Traffic" }).click();
    await expect(calls).toHaveCount(6);
    await page.keyboard.press("Control+Enter");
    await page.getByRole("link", { name: "Explore" }).click();
    await method("SignIn").click();
    const heading = page.getByRole("heading", { name: "SignIn unary" });
    await expect(heading).toBeVisible();
    await page.getByLabel("Base URL").fill("/");
    await heading.click();
    await page.keyboard.press("Meta+Enter");
    await expect(response).toContainText("accessToken");
    expect(shop.backend.calls).toHaveLength(4);
  });
});
