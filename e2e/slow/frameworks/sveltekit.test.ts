import { expect } from "@playwright/test";
import { testFramework } from "./journey.ts";

/** Opens the page with a universal `load`, and gives the number of calls that the browser made itself. */
async function openUniversal(page, url, name, expected) {
  expect(await (await fetch(`${url}/${name}`)).text()).toContain(`server: ${expected}`);
  let calls = 0;
  const count = (request) => request.url().endsWith("/GetPlace") && calls++;
  page.on("request", count);
  await page.goto(`${url}/${name}`);
  await expect(page.locator("#universal")).toHaveText(`browser: ${expected}`);
  page.off("request", count);
  return calls;
}

testFramework({
  app: "sveltekit",
  shared: "src/lib",
  async more({ page, url }) {
    expect(await openUniversal(page, url, "Paris", "Paris")).toBe(0);
    await openUniversal(page, url, "Nowhere", "[not_found] no such place");
  },
  async afterEdit({ page, app, url }) {
    // With no filter of headers, the browser makes the call again.
    const hooks = app.read("src/hooks.server.ts");
    app.write({ "src/hooks.server.ts": hooks.slice(0, hooks.indexOf("export const handle:")) });
    await expect(async () => expect(await openUniversal(page, url, "Paris", "Paris")).toBe(1)).toPass({
      timeout: 60_000,
    });
    await openUniversal(page, url, "Nowhere", "[not_found] no such place");
    app.write({ "src/hooks.server.ts": hooks });
  },
});
