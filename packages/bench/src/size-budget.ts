// Fails when a bundle outgrows its budget. A size is the same on every machine, so this can run in CI.
import { gzippedSize } from "./bundle.ts";

const budgets = {
  "route-guide": 9_700,
  "route-guide-connect": 11_400,
  "route-guide-json": 11_400,
  "route-guide-rest": 20_600,
  "route-guide-query": 11_400,
  "route-guide-query-all": 14_000,
  publisher: 13_600,
  admin: 26_500,
  "admin-with-descriptors": 52_000,
};

for (const [app, budget] of Object.entries(budgets)) {
  const size = await gzippedSize("protolane", app);
  console.log(`${app}: ${size} of ${budget} bytes, gzipped${size > budget ? ": over budget" : ""}`);
  if (size > budget) process.exitCode = 1;
}
