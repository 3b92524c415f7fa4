import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { dir: "e2e/slow/optimizer", maxWorkers: "100%", testTimeout: 240_000, hookTimeout: 240_000 },
});
