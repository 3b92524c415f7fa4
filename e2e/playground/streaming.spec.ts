import { expect, test } from "@playwright/test";
import { buildPlayground, startPlayground } from "../support/playground.ts";
import { startGatedGuide } from "./gated-guide.ts";

for (const mode of ["dev", "preview"]) {
  test(`vite ${mode}: the first streamed message is on screen before the last is sent`, async ({ page }) => {
    const guide = await startGatedGuide();
    const build = mode === "preview" ? await buildPlayground() : undefined;
    const args = build ? [mode, "--outDir", build.outDir] : [mode];
    const playground = await startPlayground(args, { GRPC_BACKEND: guide.address });
    try {
      await page.goto(playground.url);
      await page.getByRole("button", { name: "ListFeatures" }).click();
      const found = page.getByRole("list", { name: "Landmarks" }).getByRole("listitem");
      await expect(found).toHaveText(["First landmark"]);
      guide.finish();
      await expect(found).toHaveText(["First landmark", "Last landmark"]);
      await expect(page.getByRole("status")).toHaveText("OK");
    } finally {
      await playground.stop();
      await build?.remove();
      guide.stop();
    }
  });
}

test("the playground's own server answers a unary call", async ({ page }) => {
  const playground = await startPlayground();
  try {
    await page.goto(playground.url);
    await page.getByRole("button", { name: "GetFeature" }).click();
    await expect(page.getByRole("listitem")).toHaveText(["Eiffel Tower"]);
  } finally {
    await playground.stop();
  }
});
