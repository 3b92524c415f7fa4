import { defineConfig } from "@playwright/test";
import base from "../playwright.config.ts";

/** Every client on every backend, accessibility, and whatever has to wait for real time to pass. */
export default defineConfig(base, { testMatch: "**/*.slow.ts", timeout: 300_000 });
