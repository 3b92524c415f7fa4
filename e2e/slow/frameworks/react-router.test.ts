import { expect } from "@playwright/test";
import { testFramework } from "./journey.ts";

const packages = ["react-router", "@react-router/dev", "@react-router/node", "@react-router/serve"];
const seventh = { ...Object.fromEntries(packages.map((name) => [name, "7.18.5"])), vite: "7" };

for (const versions of [undefined, seventh]) {
  testFramework({
    app: "react-router",
    versions,
    shared: "app",
    // Its serialiser knows no Uint8Array.
    handed: "bigint Object(1,2) bigint",
    async more({ page, url }) {
      await page.goto(`${url}/places/Paris`);
      await expect(page.getByRole("heading")).toHaveText("Paris, 2 bytes");
    },
  });
}
