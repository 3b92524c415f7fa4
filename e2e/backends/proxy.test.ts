import { expect } from "@playwright/test";
import { expectInterop, openStream, test, wires } from "./fixture.ts";

for (const mode of ["dev", "preview"]) {
  test(`all four kinds reach @grpc/grpc-js through vite ${mode}, live`, async ({ page, vite, backend }) => {
    await page.goto(await vite[mode](backend.address));
    await expectInterop(page);
    for (const wire of wires) await openStream(page, wire, "/api");
  });
}

test("sockets carry more streams than six connections, and closing the tab cancels all", async ({
  page,
  vite,
  backend,
}) => {
  await page.goto(await vite.dev(backend.address));
  await Promise.all(["binary", ...Array(12).fill("sockets")].map((wire) => openStream(page, wire)));
  const cancelled = () => backend.calls.filter((call) => call.cancelled).length;
  expect(cancelled()).toBe(0);
  await page.close();
  await expect.poll(cancelled).toBe(13);
});
