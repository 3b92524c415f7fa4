import { expect } from "@playwright/test";
import { isbn } from "../../inspector/backend.ts";
import { expectAccessible, partsOf, test } from "../../inspector/fixture.ts";

test("all four kinds of call can be sent, with no app open", async ({ page, start }) => {
  const { response, editor, button, method, calls } = partsOf(page);
  const shop = await start();
  const lastCall = () => shop.backend.calls.at(-1);
  await shop.inspect("#explore");
  await expect(page.getByText("Sells books, and tells how many are left.")).toBeVisible();

  await test.step("mistakes are marked by field, and nothing is sent", async () => {
    await method("PlaceOrder").click();
    await expect(page.getByText("Orders books for delivery.")).toBeVisible();
    expect(JSON.parse(await editor.inputValue())).toEqual({ items: [{ isbn: "", quantity: 0 }], address: "" });
    await button("Item[]").click();
    await expect(page.getByText("At least 1.")).toBeVisible();
    await editor.fill('{ "items": [{ "quantity": "two" }], "adress": "" }');
    const mistakes = page.getByRole("list", { name: "Mistakes" }).getByRole("listitem");
    await expect(mistakes).toHaveText([/items\[0\].quantity expected a whole number/, /adress is not a field/]);
    await expect(page.locator(".marked")).toHaveText(['"two"', '"adress"']);
    await button("Send").click();
    await expect(editor).toBeFocused();
    await expectAccessible(page);
  });

  await test.step("unary, with metadata and a deadline", async () => {
    await method("GetBook").click();
    await expect(editor).toHaveValue(/"isbn": ""/);
    await editor.fill(JSON.stringify({ isbn }));
    await page.getByLabel("Name 1").fill("x-branch");
    await page.getByLabel("Value 1").fill("quay");
    await page.getByLabel("Wire").selectOption("Text");
    await editor.press("Control+Enter");
    await expect(response).toContainText("Pride and Prejudice");
    expect(shop.backend.calls).toHaveLength(1);
    expect(lastCall().metadata.get("x-branch")).toEqual(["quay"]);
    await editor.fill('{ "isbn": "never" }');
    await page.getByLabel("Deadline").fill("600");
    await button("Send").click();
    await expect(response).toContainText("DeadlineExceeded");
  });

  await test.step("a server stream is watched, paused and cancelled", async () => {
    await method("WatchStock").click();
    await expect(editor).toHaveValue(/rate/);
    await editor.fill('{ "rate": 50 }');
    await button("Send").click();
    await expect(response).toContainText('"change": 2,');
    await button("Pause messages").click();
    const held = await response.getByRole("listitem").allTextContents();
    const written = lastCall().written;
    await expect.poll(() => lastCall().written).toBeGreaterThan(written + 20);
    expect(await response.getByRole("listitem").allTextContents()).toEqual(held);
    await button("Cancel").click();
    await expect(response).toContainText("Canceled");
    await expect.poll(() => lastCall().cancelled).toBe(true);
  });

  await test.step("a client stream", async () => {
    await method("ImportBooks").click();
    await expect(editor).toHaveValue(/^\[/);
    await editor.fill('[{ "title": "Emma" }, { "extras": [{ "@type": "x/no.Such", "@bytes": "CCo=" }] }]');
    await button("Send").click();
    await expect(response).toContainText('"books": 2');
  });

  await test.step("a conversation, on a phone", async () => {
    await method("Ask").click();
    await expect(editor).toHaveValue(/"text"/);
    await page.setViewportSize({ width: 360, height: 700 });
    await editor.fill('[{ "text": "one" }]');
    await button("Send").click();
    await expect(response).toContainText("You said: one");
    await editor.fill('{ "text": "two" }');
    await button("Send more").click();
    await expect(response).toContainText(/Running.*You said: two/s);
    await expectAccessible(page);
    await button("End stream").click();
    await expect(response).toContainText("StatusOK");
  });

  await page.getByRole("link", { name: "Traffic" }).click();
  await expect(calls).toHaveCount(5);
});

test("a replay is sent as it was captured, and a request is saved without its credentials", async ({ page, start }) => {
  const { calls, response, editor, button } = partsOf(page);
  const shop = await start();
  await shop.inspect();
  const tab = await shop.open();
  await tab.evaluate(() => app.accounts().signIn({ email: "a@example.com", password: "hunter2", birthDate: "1990" }));
  await calls.click();
  await button("Replay").click();
  await expect(response).toContainText("accessToken");
  const [first, second] = shop.backend.calls;
  expect([second.request, second.metadata.get("authorization")]).toEqual([first.request, ["Bearer opensesame"]]);
  await expect(page.locator(".editor pre")).toContainText('"password": "•••••••"');
  await expect(page.getByLabel("Value 1")).toHaveCSS("-webkit-text-security", "disc");

  await page.getByLabel("Deadline").fill("2500");
  expect(await page.evaluate(() => JSON.stringify([localStorage, sessionStorage]))).not.toMatch(
    /hunter2|1990|opensesame/,
  );
  await page.reload();
  await expect(page.getByLabel("Deadline")).toHaveValue("2500");
  expect(JSON.parse(await editor.inputValue())).toEqual({ email: "a@example.com", password: "", birthDate: "" });
  await expect(page.getByLabel("Value 1")).toHaveValue("");
  await expect(page.getByLabel("Value 2")).toHaveValue("harbour");
});

test("the page follows edits to the .proto file, and a restart of the server", async ({ page, start, errors }) => {
  const { editor, method } = partsOf(page);
  const shop = await start();
  const source = shop.project.read("web/shop.proto");
  const edit = (from, to) => shop.project.write({ "web/shop.proto": source.replace(from, to) });
  await shop.inspect("#explore/shop.v1.Bookshop/GetBook");
  await expect(editor).toHaveValue(/isbn/);

  edit("string isbn = 1;", "string ean = 1;");
  await expect(editor).toHaveValue(/"ean": ""/);
  await editor.fill('{ "ean": "1" }');

  edit("string isbn = 1;", "strng ean = 1;");
  await expect(page.getByText(/1 mistake in the .proto files: .*shop.proto:\d+/)).toBeVisible();
  await expect(method("GetBook")).toBeVisible();

  edit("rpc GetBook", "rpc FindBook");
  await expect(page.getByText("This method is gone")).toBeVisible();
  await expect(method("FindBook")).toBeVisible();
  await expect(page.getByText("mistake in the .proto files")).toBeHidden();

  edit("", "");
  await expect(editor).toHaveValue('{ "ean": "1" }');
  await expect(page.getByText("is not a field of GetBookRequest, which has isbn")).toBeVisible();
  expect(errors).toEqual([]);

  await shop.server.restart();
  shop.project.remove("web/shop.proto");
  await expect(page.getByText("No services")).toBeVisible();
  await shop.server.close();
  await expect(page.getByRole("alert")).toContainText("The dev server does not answer");
  await page.close();
  expect(errors.splice(0).filter((text) => !text.startsWith("WebSocket connection"))).toEqual([]);
});
