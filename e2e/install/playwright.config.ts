import { defineConfig } from "@playwright/test";
import base from "../playwright.config.ts";

/** These install from the package registry, so they are kept out of `npm test`. */
export default defineConfig(base, { testMatch: "**/*.install.ts", workers: 1, timeout: 600_000 });
