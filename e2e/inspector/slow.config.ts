import { defineConfig } from "@playwright/test";
import base from "../playwright.config.ts";

/** Capturing on every wire and in every kind of app, each of which needs a dev server of its own. */
export default defineConfig(base, { testMatch: "**/*.slow.ts" });
