import { test as base, expect, type Page } from "@playwright/test";
import { buildPlayground, startPlayground } from "./servers.ts";
import { serveStatic } from "./static-site.ts";

async function lend(server, use) {
  await use(server.url);
  await server.stop();
}

/** Each server starts when a test first asks for it. A console error or a request that leaves loopback fails a test. */
export const test = base.extend({
  viewport: { width: 1280, height: 900 },
  built: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const build = await buildPlayground();
      await use(build.outDir);
      await build.remove();
    },
    { scope: "worker" },
  ],
  // biome-ignore lint/correctness/noEmptyPattern: as above
  dev: [async ({}, use) => lend(await startPlayground(), use), { scope: "worker" }],
  preview: [
    async ({ built }, use) => lend(await startPlayground(["preview", "--outDir", built]), use),
    { scope: "worker" },
  ],
  site: [async ({ built }, use) => lend(await serveStatic(built, "/some/path/"), use), { scope: "worker" }],

  problems: [
    async ({ context }, use) => {
      const problems = [];
      context.on("console", (message) => message.type() === "error" && problems.push(message.text()));
      context.on("weberror", (error) => problems.push(`${error.error().stack}`));
      context.on("request", (request) => {
        if (new URL(request.url()).hostname !== "127.0.0.1") problems.push(`A request went to ${request.url()}`);
      });
      await use(problems);
      expect(problems).toEqual([]);
    },
    { auto: true },
  ],
});

export const button = (page: Page, name: string) => page.getByRole("button", { name, exact: true });
export const status = (page: Page) => page.getByRole("status");
export const items = (page: Page, name: string) => page.getByRole("list", { name }).getByRole("listitem");
export const figure = (page: Page, label: string) => page.locator(`dt:text-is("${label}") + dd`);

export async function visit(page: Page, label: string) {
  await page.getByRole("navigation").getByRole("link", { name: label }).click();
  await expect(page).toHaveTitle(`${label} · protolane playground`);
}

/** Places on the map, as fractions of its width and height. */
export const places = {
  paris: [0.421, 0.451],
  rome: [0.613, 0.73],
  athens: [0.825, 0.875],
  ocean: [0.04, 0.6],
  northWestOfItaly: [0.59, 0.7],
  southEastOfSicily: [0.68, 0.92],
};

async function onScreen(page: Page, [x, y]) {
  const map = page.getByRole("application");
  await map.scrollIntoViewIfNeeded();
  const box = await map.boundingBox();
  return [box.x + box.width * x, box.y + box.height * y] as const;
}

export async function pick(page: Page, place) {
  await page.mouse.click(...(await onScreen(page, place)));
}

export async function drag(page: Page, from, to) {
  await page.mouse.move(...(await onScreen(page, from)));
  await page.mouse.down();
  await page.mouse.move(...(await onScreen(page, to)), { steps: 4 });
  await page.mouse.up();
}
