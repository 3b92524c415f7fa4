import { AxeBuilder } from "@axe-core/playwright";
import { test as base, expect } from "@playwright/test";
import { startShop } from "./shop.ts";

export const test = base.extend({
  permissions: ["clipboard-read", "clipboard-write"],

  /** The console's errors and the uncaught ones, of every page. A test takes out those that it provokes. */
  errors: [
    async ({ context }, use) => {
      const errors = [];
      context.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      context.on("weberror", (event) => errors.push(event.error().stack));
      await use(errors);
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],

  /** `start(options)` runs the shop. Its `open` gives a tab with the app, and its `inspect` opens the inspector. */
  async start({ context, page }, use) {
    const shops = [];
    await use(async (options) => {
      const shop = await startShop(options);
      shops.push(shop);
      return {
        ...shop,
        inspect: (hash = "") => page.goto(`${shop.url}__protolane/${hash}`),
        async open(url = shop.url) {
          const tab = await context.newPage();
          await tab.goto(url);
          await tab.waitForFunction(() => globalThis.app);
          await page.bringToFront();
          return tab;
        },
      };
    });
    // First the pages, which would log that their server has gone.
    for (const each of context.pages()) await each.close();
    for (const shop of shops) await shop.stop();
  },
});

/** The parts of the page that tests look at. */
export function partsOf(page) {
  return {
    calls: page.getByRole("listbox").getByRole("option"),
    call: (name) => page.getByRole("listbox").getByRole("option", { name }),
    detail: page.getByRole("region", { name: "Call", exact: true }).first(),
    response: page.getByRole("region", { name: "Response", exact: true }),
    editor: page.getByLabel("Request JSON"),
    button: (name) => page.getByRole("button", { name, exact: true }),
    method: (name) => page.getByRole("navigation", { name: "Services" }).getByRole("link", { name }),
  };
}

/** In light and in dark: no finding of axe that is serious or worse, and nothing wider than the window. */
export async function expectAccessible(page) {
  for (const colorScheme of ["dark", "light"]) {
    await page.emulateMedia({ colorScheme });
    const { violations } = await new AxeBuilder({ page }).setLegacyMode().analyze();
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    expect(serious.flatMap(({ id, nodes }) => nodes.map(({ html }) => `${colorScheme} ${id}: ${html}`))).toEqual([]);
  }
  const overflowing = await page.evaluate(() =>
    [...document.querySelectorAll("html, .scroll")]
      .filter((pane) => pane.scrollWidth > pane.clientWidth)
      .map((pane) => pane.className),
  );
  expect(overflowing).toEqual([]);
}
