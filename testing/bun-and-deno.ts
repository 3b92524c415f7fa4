import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { repository } from "./project.ts";

const { platform, arch } = process;

/** The makers' packages for one platform. Those named `bun` and `deno` only wrap them, and need install scripts. */
const releases = {
  bun: { version: "1.5", from: `@oven/bun-${platform}-${arch.replace("arm64", "aarch64")}`, program: "bin/bun" },
  deno: { version: "2.9", from: `@deno/${platform}-${arch}${platform === "linux" ? "-glibc" : ""}`, program: "deno" },
};
const cache = join(repository, "node_modules/.cache");

/** Add it to the environment of Bun and Deno. It keeps them from calling home, and their output plain. */
export const quietEnv = { DO_NOT_TRACK: "1", DENO_NO_UPDATE_CHECK: "1", NO_COLOR: "1", FORCE_COLOR: undefined };

/** The path of the program, which the first call installs. */
export function findRuntime(name: "bun" | "deno"): string {
  const { version, from, program } = releases[name];
  const folder = join(cache, `${name}-${version}`);
  if (!existsSync(folder)) install(`${from}@${version}`, folder);
  return join(folder, "node_modules", from, program);
}

/** Installs beside the folder and then moves, so that tests which run side by side never find half of it. */
function install(spec: string, folder: string): void {
  mkdirSync(cache, { recursive: true });
  const draft = mkdtempSync(`${folder}-`);
  try {
    const args = ["install", "--prefix", draft, "--ignore-scripts", "--no-audit", "--no-fund", spec];
    execFileSync("npm", args, { cwd: draft, stdio: ["ignore", "ignore", "inherit"] });
    renameSync(draft, folder);
  } catch (error) {
    if (!existsSync(folder)) throw error;
  } finally {
    rmSync(draft, { recursive: true, force: true });
  }
}
