import { defineConfig } from "@playwright/test";
import { chromiumArgs, findChromium } from "../testing/browser.ts";

export default defineConfig({
  testMatch: "**/*.test.ts",
  testIgnore: "slow/**",
  forbidOnly: Boolean(process.env.CI),
  timeout: 120_000,
  expect: { timeout: 45_000 },
  workers: 2,
  reporter: "list",
  use: { launchOptions: { executablePath: findChromium(), args: chromiumArgs } },
});
