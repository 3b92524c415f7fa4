// Runs the pnpm that package.json pins, on a machine that has only Node and npm.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";

/** @type {{ packageManager: string }} */
const { packageManager } = JSON.parse(readFileSync(new URL("../package.json", import.meta.url), "utf8"));

const { status, error } = spawnSync("npx", ["--yes", packageManager, ...process.argv.slice(2)], {
  stdio: "inherit",
  // On Windows npx is a .cmd file, which only a shell can start.
  shell: process.platform === "win32",
});
if (error) throw error;
process.exitCode = status ?? 1;
