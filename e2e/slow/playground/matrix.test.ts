import { expect } from "@playwright/test";
import { button, figure, items, status, test } from "../../playground/fixtures.ts";
import { count, driveEveryDemo, excuseErrorStatuses } from "./demos.ts";

test("every demo works on grpc-js", ({ page, preview }) => driveEveryDemo(page, preview, "grpc", "binary"));

for (const client of ["connect", "rest"]) {
  test(`every demo works on grpc-js with the ${client} client`, async ({ page, preview, problems }) => {
    await driveEveryDemo(page, preview, "grpc", client);
    excuseErrorStatuses(problems);
  });
}

for (const backend of ["grpc", "msw"]) {
  test(`every demo works on ${backend} under vite dev`, ({ page, dev }) =>
    driveEveryDemo(page, dev, backend, "binary"));

  for (const client of ["text", "connect-web"]) {
    test(`every demo works on ${backend} with the ${client} client`, ({ page, preview }) =>
      driveEveryDemo(page, preview, backend, client));
  }

  for (const client of ["connect", "rest"]) {
    test(`every demo works on ${backend} with the ${client} client, under vite dev`, async ({
      page,
      dev,
      problems,
    }) => {
      await driveEveryDemo(page, dev, backend, client);
      excuseErrorStatuses(problems);
    });
  }

  for (const client of ["binary", "connect", "rest"]) {
    test(`on ${backend} with the ${client} client, a paused page makes the server wait, and loses nothing`, async ({
      page,
      dev,
      problems,
    }) => {
      await page.goto(`${dev}?backend=${backend}&client=${client}#/ticker`);
      await expect.poll(() => count(page, "Read")).toBeGreaterThan(240);
      await button(page, "Pause").click();
      await button(page, "Fill the buffers").click();
      await expect.poll(() => count(page, "Held at server"), { timeout: 60_000 }).toBeGreaterThan(20);
      // Four ticks are a MiB. Sockets hold a few, and a browser that reads ahead holds many more.
      const buffered = await count(page, "In buffers");
      expect(buffered).toBeLessThan(4 * 32);

      const read = await count(page, "Read");
      await button(page, "Continue").click();
      await expect.poll(() => count(page, "Read")).toBeGreaterThan(read + buffered + 20);
      await expect(figure(page, "Gaps")).toHaveText("0");
      await expect(figure(page, "Repeats")).toHaveText("0");
      if (client !== "binary") excuseErrorStatuses(problems);
    });
  }

  test(`on ${backend}, a token that has expired is refused and renewed`, async ({ page, preview }) => {
    await page.goto(`${preview}?backend=${backend}#/sign-in`);
    await button(page, "Sign in").click();
    await expect(page.getByText("Expired. The next call")).toBeVisible();
    await button(page, "Get the profile").click();
    await expect(items(page, "Calls")).toContainText([
      "GetProfile OK",
      "Refresh OK",
      "GetProfile Unauthenticated",
      "GetProfile OK",
      "SignIn OK",
    ]);
  });

  test(`on ${backend}, retry gives up after its last attempt`, async ({ page, preview }) => {
    await page.goto(`${preview}?backend=${backend}#/retry`);
    await page.getByLabel("The server fails").fill("4");
    await button(page, "Call").click();
    await expect(status(page)).toContainText("Attempt 4 found the server busy.");
    await expect(items(page, "Timeline")).toHaveCount(4);
  });
}
