// Fails when a bundle outgrows its budget. A size is the same on every machine, so this can run in CI.
import { gzippedSize } from "./bundle.ts";

const budgets = { "route-guide": 14_750, publisher: 18_500 };

for (const [app, budget] of Object.entries(budgets)) {
  const size = await gzippedSize("protolane", app);
  console.log(`${app}: ${size} of ${budget} bytes, gzipped${size > budget ? ": over budget" : ""}`);
  if (size > budget) process.exitCode = 1;
}
