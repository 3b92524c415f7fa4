// Holds the repository's imports to the rules of docs/architecture.md. `npm run lint` runs it.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { findViolations } from "./rules.ts";

const listed = execFileSync("git", ["ls-files", "-z", "--cached", "--others", "--exclude-standard"], {
  encoding: "utf8",
});
const paths = listed.split("\0").filter((path) => existsSync(path));
const violations = findViolations(paths, (path) => readFileSync(path, "utf8"));

for (const violation of violations) console.error(violation);
if (violations.length > 0) process.exitCode = 1;
else console.log("The imports follow docs/architecture.md.");
