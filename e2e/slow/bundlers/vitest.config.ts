import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    dir: "e2e/slow/bundlers",
    maxWorkers: "100%",
    testTimeout: 120_000,
    expect: { poll: { timeout: 60_000 } },
    // The built plugins are loaded by Node, as a user's are.
    server: { deps: { external: [/\/dist\//] } },
  },
});
