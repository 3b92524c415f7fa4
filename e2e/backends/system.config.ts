import { defineConfig } from "@playwright/test";
import base from "../playwright.config.ts";

/** The tests that are slow, or need Debian packages, which they install. One at a time, as apt takes a lock. */
export default defineConfig(base, { testMatch: "**/*.system.ts", workers: 1, timeout: 300_000 });
