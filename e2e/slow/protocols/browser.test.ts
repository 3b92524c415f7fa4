import { createServer } from "node:http";
import { expect } from "@playwright/test";
import { expectInterop, openStream } from "../../backends/fixture.ts";
import { notOnGrpcGateway, test } from "./fixture.ts";

async function expectMirror(page, options, omit = []) {
  const { seen, expected } = await page.evaluate((args) => app.runMirror(...args), [options, omit]);
  expect(seen).toEqual(expected);
}

for (const mode of ["dev", "preview"]) {
  test(`under vite ${mode}, each protocol and encoding reaches a server of Go's`, async ({ page, vite, go }) => {
    await page.goto(await vite[mode]());
    await expectInterop(page, { on: ["binary", "json", "connect", "connect in JSON"], baseUrl: go.connect });
    await expectInterop(page, { on: ["rest"], baseUrl: go.rest, omit: notOnGrpcGateway });
    await openStream(page, "connect in JSON", go.connect);
    await openStream(page, "rest", go.rest);
    // grpc-gateway takes no escaped slash, and reads an HttpBody's request as JSON.
    for (const throughTransport of [false, true]) {
      await expectMirror(page, { baseUrl: go.rest, throughTransport }, ["escaped_slash", "raw_request"]);
    }
  });
}

test("through the command, Connect and REST reach grpc-go from a listed origin", async ({ page, vite, command }) => {
  const origin = await vite.dev();
  const baseUrl = await command("--allow-origin", origin);
  await page.goto(origin);
  await expectInterop(page, { on: ["connect", "rest"], baseUrl, omit: ["unimplemented_service"] });
  await expectMirror(page, { baseUrl });
  for (const wire of ["connect", "rest"]) await openStream(page, wire, baseUrl);
});

test("no frame, form or fetch of another site's makes a call", async ({ page, command, defer }) => {
  const gateway = await command();
  const other = createServer((_, response) => response.setHeader("content-type", "text/html").end("<body>"));
  await new Promise((resolve) => other.listen(0, "127.0.0.1", resolve));
  defer(() => other.close().closeAllConnections());
  await page.context().addCookies([{ name: "id", value: "1", url: gateway }]);
  const statuses = [];
  page.on("response", (response) => response.url().startsWith(`${gateway}/v1/`) && statuses.push(response.status()));

  await page.goto(`http://127.0.0.1:${other.address().port}`);
  await page.evaluate(async (base) => {
    const url = `${base}/v1/one/x`;
    const hidden = { mode: "no-cors", credentials: "include", referrerPolicy: "no-referrer" };
    await fetch(url, hidden).catch(() => {});
    await fetch(`${base}/v1/shelves/1:archive`, { ...hidden, method: "POST" }).catch(() => {});
    document.body.innerHTML = `<iframe src="${url}" referrerpolicy="no-referrer"></iframe>
      <iframe name="out"></iframe><form target="out" method="post" action="${base}/v1/shelves/1:archive"></form>`;
    document.forms[0].submit();
  }, gateway);
  await expect.poll(() => statuses).toEqual([403, 403, 403, 403]);
  expect((await page.goto(`${gateway}/v1/one/typed`)).status()).toBe(200);
});
