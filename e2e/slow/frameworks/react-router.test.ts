import { expect } from "@playwright/test";
import { testFramework } from "./journey.ts";

testFramework({
  app: "react-router",
  shared: "app",
  // Its serialiser knows no Uint8Array.
  handed: "bigint Object(1,2) bigint",
  async more({ page, url }) {
    await page.goto(`${url}/places/Paris`);
    await expect(page.getByRole("heading")).toHaveText("Paris, 2 bytes");
  },
});
