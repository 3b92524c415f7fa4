import { expect } from "@playwright/test";
import { createCertificates } from "../../../testing/certificates.ts";
import { expectInterop, test } from "../../backends/fixture.ts";

test.describe("under HTTPS", () => {
  test.use({ ignoreHTTPSErrors: true });

  test("all four kinds pass through Vite's HTTP/2 server", async ({ page, vite, backend }) => {
    await page.goto(await vite.dev(backend.address, { server: { https: (await createCertificates()).server } }));
    expect(await page.evaluate(() => performance.getEntriesByType("navigation")[0].nextHopProtocol)).toBe("h2");
    await expectInterop(page);
  });
});
