import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";
import configure from "../../../vite.config.ts";

const base = configure({ mode: "test", command: "serve" });

/** The mocks' tests again, with msw 3 in the place of msw 2. It needs Node 22 or later. */
export default defineConfig({
  ...base,
  root: fileURLToPath(new URL("../../..", import.meta.url)),
  test: {
    ...base.test,
    env: { MSW_MAJOR: "3" },
    include: ["packages/server/src/msw/*.test.ts"],
    alias: [...base.test.alias, { find: /^msw(?=\/|$)/, replacement: "msw-3" }],
  },
});
