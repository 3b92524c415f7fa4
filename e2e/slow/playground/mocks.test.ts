import { expect } from "@playwright/test";
import { button, figure, pick, places, test } from "../../playground/fixtures.ts";
import { driveEveryDemo, excuseErrorStatuses } from "./demos.ts";

test("every demo works on msw, in a static site under a path", ({ page, site }) =>
  driveEveryDemo(page, site, "msw", "binary"));

for (const client of ["connect", "rest"]) {
  test(`every demo works on msw with the ${client} client, in a static site`, async ({ page, site, problems }) => {
    await driveEveryDemo(page, site, "msw", client);
    excuseErrorStatuses(problems);
  });
}

const byName = /^POST \/routeguide\.RouteGuide\/GetFeature$/;

/** How each client asks for a feature, and the type of the answer. */
const exchanges = {
  "gRPC-Web text": [byName, /^application\/grpc-web-text/],
  Connect: [/^GET \/routeguide\.RouteGuide\/GetFeature\?connect=v1&/, /^application\/proto/],
  REST: [/^GET \/v1\/features\/\d+\/\d+$/, /^application\/json/],
  "connect-web": [byName, /^application\/grpc-web(?!-text)/],
  "gRPC-Web": [byName, /^application\/grpc-web(?!-text)/],
};

test("the switches change who calls and who answers, with no reload", async ({ page, preview }) => {
  await page.goto(`${preview}#/look-up`);
  for (const backend of ["msw", "grpc-js", "msw"]) {
    await page.getByRole("radio", { name: backend }).check();
    for (const [client, [line, type]] of Object.entries(exchanges)) {
      await page.getByRole("radio", { name: client, exact: true }).check();
      await expect(button(page, "Anywhere will do")).toBeVisible();
      const [response] = await Promise.all([page.waitForResponse(/feature/i), pick(page, places.rome)]);
      await expect(figure(page, "Nearest landmark")).toHaveText("Colosseum");

      const request = response.request();
      expect({
        line: `${request.method()} ${request.url().replace(preview, "/")}`,
        type: response.headers()["content-type"],
        connectWeb: Boolean(request.headers()["x-user-agent"]?.startsWith("connect-es")),
        mocked: response.fromServiceWorker(),
      }).toEqual({
        line: expect.stringMatching(line),
        type: expect.stringMatching(type),
        connectWeb: client === "connect-web",
        mocked: backend === "msw",
      });
    }
  }
  expect(page.url()).toBe(`${preview}?client=binary&backend=msw#/look-up`);
});
