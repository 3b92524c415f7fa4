import { expect } from "@playwright/test";
import { items, status, test } from "./fixtures.ts";
import { startGatedGuide } from "./gated-guide.ts";
import { startPlayground } from "./servers.ts";

for (const mode of ["dev", "preview"]) {
  test(`vite ${mode}: the first streamed message is on screen before the last is sent`, async ({ page, built }) => {
    const guide = await startGatedGuide();
    const args = mode === "preview" ? [mode, "--outDir", built] : [mode];
    const playground = await startPlayground(args, { GRPC_BACKEND: guide.address });
    try {
      for (const client of ["binary", "connect", "rest"]) {
        await page.goto(`${playground.url}?backend=grpc&client=${client}`);
        await expect(items(page, "Landmarks")).toHaveText(["First landmark"]);
        await expect(status(page)).toHaveText("Streaming");
        guide.finish();
        await expect(items(page, "Landmarks")).toHaveText(["First landmark", "Last landmark"]);
        await expect(status(page)).toContainText("OK");
      }
    } finally {
      await page.close();
      await playground.stop();
      guide.stop();
    }
  });
}
