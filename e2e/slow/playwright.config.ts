import { defineConfig } from "@playwright/test";
import base from "../playwright.config.ts";

/** The slow suites that Playwright runs. Those that install, with apt or npm, take one test at a time. */
export default defineConfig(base, {
  testIgnore: [],
  outputDir: "../test-results",
  projects: [
    { name: "backends", testDir: "backends", workers: 1, timeout: 300_000 },
    { name: "frameworks", testDir: "frameworks", timeout: 600_000 },
    { name: "inspector", testDir: "inspector" },
    { name: "install", testDir: "install", workers: 1, timeout: 600_000 },
    { name: "playground", testDir: "playground", timeout: 300_000 },
    { name: "protocols", testDir: "protocols", workers: 1, timeout: 600_000 },
    { name: "query", testDir: "query", timeout: 120_000 },
    { name: "repositories", testDir: "repositories" },
    { name: "runtimes", testDir: "runtimes", timeout: 600_000 },
    {
      name: "vite-6",
      testDir: "..",
      testMatch: ["vite/*.test.ts", "repositories/*.test.ts"],
      use: { vitePackage: "vite-6" },
    },
  ],
});
