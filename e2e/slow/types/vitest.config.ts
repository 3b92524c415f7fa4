import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { dir: "e2e/slow/types", maxWorkers: "100%", testTimeout: 60_000, hookTimeout: 60_000 },
});
