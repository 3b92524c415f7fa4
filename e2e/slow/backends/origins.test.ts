import { expect } from "@playwright/test";
import { expectInterop, openStream, test } from "../../backends/fixture.ts";

test("a page on another origin gets through only if it is listed", async ({ page, vite, backend, gateway }) => {
  const url = await vite.dev();
  await page.goto(url);
  const closed = await gateway({ backend: backend.address });
  for (const wire of ["binary", "sockets"]) await expect(openStream(page, wire, closed)).rejects.toThrow("origin");
  expect(backend.calls).toHaveLength(0);
  await expectInterop(page, { baseUrl: await gateway({ backend: backend.address, cors: { origins: [url] } }) });
});
