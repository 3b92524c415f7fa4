import { expect } from "@playwright/test";
import { button, figure, pick, places, test } from "../../playground/fixtures.ts";
import { driveEveryDemo } from "./demos.ts";

test("every demo works on msw, in a static site under a path", ({ page, site }) =>
  driveEveryDemo(page, site, "msw", "binary"));

test("the switches change who calls and who answers, with no reload", async ({ page, preview }) => {
  await page.goto(`${preview}#/look-up`);
  for (const backend of ["msw", "grpc-js", "msw"]) {
    await page.getByRole("radio", { name: backend }).check();
    for (const client of ["protolane text", "connect-web", "protolane binary"]) {
      await page.getByRole("radio", { name: client }).check();
      await expect(button(page, "Anywhere will do")).toBeVisible();
      const [response] = await Promise.all([page.waitForResponse(/GetFeature$/), pick(page, places.rome)]);
      await expect(figure(page, "Nearest landmark")).toHaveText("Colosseum");

      const headers = response.request().headers();
      expect({
        text: headers["content-type"].includes("-text"),
        connectWeb: Boolean(headers["x-user-agent"]?.startsWith("connect-es")),
        mocked: response.fromServiceWorker(),
      }).toEqual({
        text: client === "protolane text",
        connectWeb: client === "connect-web",
        mocked: backend === "msw",
      });
    }
  }
  expect(page.url()).toBe(`${preview}?client=binary&backend=msw#/look-up`);
});
