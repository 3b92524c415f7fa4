import { readFileSync } from "node:fs";
import { join } from "node:path";
import AxeBuilder from "@axe-core/playwright";
import { expect, type Page } from "@playwright/test";
import { button, figure, items, pick, places, status, test, visit } from "../../playground/fixtures.ts";
import { playgroundRoot } from "../../playground/servers.ts";
import { demos } from "./demos.ts";

async function expectAccessible(page: Page) {
  const { violations } = await new AxeBuilder({ page }).analyze();
  expect.soft(violations.map(({ id, nodes }) => `${id}: ${nodes.map(({ html }) => html)}`)).toEqual([]);
  expect.soft(await page.evaluate(() => document.documentElement.scrollWidth - innerWidth)).toBeLessThanOrEqual(0);
}

const looks = [
  { colorScheme: "light", width: 1280 },
  { colorScheme: "dark", width: 360 },
] as const;

for (const { colorScheme, width } of looks) {
  test(`axe finds nothing and nothing overflows, in ${colorScheme} at ${width} px`, async ({ page, preview }) => {
    await page.setViewportSize({ width, height: 900 });
    await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
    await page.goto(`${preview}?backend=grpc`);
    for (const [label, drive] of Object.entries(demos)) {
      await visit(page, label);
      await drive(page);
      await expectAccessible(page);
    }
    await page.getByLabel("Guests").fill("0");
    await button(page, "Book").click();
    await expect(status(page)).toContainText("InvalidArgument");
    await expectAccessible(page);

    await visit(page, "Sign in");
    await button(page, "Sign in").click();
    await expect(button(page, "Sign out")).toBeEnabled();
    await expectAccessible(page);

    await page.getByRole("radio", { name: "REST" }).check();
    await visit(page, "Route");
    await expect(page.getByText("Over REST, the messages wait in the page")).toBeVisible();
    await expectAccessible(page);

    await page.getByRole("radio", { name: "connect-web" }).check();
    await visit(page, "Chat");
    await expectAccessible(page);
  });
}

test("the keyboard alone works the switches, the navigation and the map", async ({ page, site }) => {
  const press = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
  };
  await page.goto(site);
  await expect(status(page)).toContainText("OK");
  await press("Tab", "ArrowRight");
  await expect(page.getByRole("radio", { name: "gRPC-Web text" })).toBeChecked();

  await press("Tab", ...Object.keys(demos).map(() => "Tab"), "Tab");
  await expect(page.getByRole("application")).toBeFocused();
  await press("Enter", "Shift+ArrowLeft", "ArrowLeft", "Shift+ArrowUp", "Enter");
  await expect(items(page, "Landmarks")).toHaveText(["Eiffel Tower"]);

  await press("Shift+Tab", "Enter");
  await expect(page.getByRole("heading", { name: "Errors that name the field" })).toBeVisible();
});

test("every line of code on show is a line of the file that it names", async ({ page, site }) => {
  const setUps = {
    binary: "duplex: webSocket()",
    connect: "protocol: connect(",
    rest: "protocol: rest()",
    "connect-web": "createGrpcWebTransport(",
  };
  for (const [client, setUp] of Object.entries(setUps)) {
    await page.goto(`${site}?client=${client}`);
    for (const label of Object.keys(demos)) {
      await visit(page, label);
      const listings = await page.getByRole("complementary").getByRole("figure").all();
      expect(listings.length).toBeGreaterThanOrEqual(3);
      await expect(listings[0]).toContainText(setUp);
      for (const listing of listings) {
        const file = readFileSync(join(playgroundRoot, await listing.locator("figcaption span").textContent()), "utf8");
        const shown = (await listing.locator("pre").textContent()).trim().split(/\s*\n\s*/);
        expect(shown[0]).not.toBe("");
        expect(file.split(/\s*\n\s*/)).toEqual(expect.arrayContaining(shown));
      }
      await expect(page.locator(".marked").first()).toContainText("rpc ");
    }
  }
});

test("an area with nothing in it says so", async ({ page, site }) => {
  await page.goto(site);
  await pick(page, places.ocean);
  await pick(page, [0.1, 0.7]);
  await expect(page.getByText("No landmark lies in this area.")).toBeVisible();
});

test("a static site that is switched to grpc-js says what is wrong", async ({ page, site, problems }) => {
  await page.goto(`${site}?backend=grpc#/booking`);
  await expect(page.getByText("On a static site, choose msw.")).toBeVisible();
  await expect(page.getByRole("heading", { name: "The tours did not load" })).toBeVisible();
  await expect(status(page)).toContainText("Unimplemented");
  expect(problems.splice(0)).toEqual([expect.stringContaining("404")]);

  await page.getByRole("radio", { name: "msw" }).check();
  await expect(button(page, "Book")).toBeVisible();
});

test("a browser that blocks service workers is told why msw cannot start", async ({ page, site }) => {
  await page.addInitScript(() => {
    navigator.serviceWorker.register = () => Promise.reject(new Error("Blocked."));
  });
  await page.goto(site);
  await expect(page.getByRole("heading", { name: "msw could not start" })).toBeVisible();
});

test("calls work though the coastline does not load", async ({ page, preview }) => {
  await page.route(/world_50m.*\.json$/, (route) => route.fulfill({ body: "not JSON" }));
  await page.goto(`${preview}?backend=grpc#/look-up`);
  await expect(page.getByText("The coast did not load.")).toBeVisible();
  await pick(page, places.athens);
  await expect(figure(page, "Nearest landmark")).toHaveText("Parthenon");
});
