import { spawnSync } from "node:child_process";
import { appendFileSync, mkdirSync } from "node:fs";
import { dirname, resolve } from "node:path";

function git(folder: string, ...args: string[]): { status: number | null; stdout: string } {
  return spawnSync("git", args, { cwd: folder, encoding: "utf8", maxBuffer: 2 ** 28, windowsHide: true });
}

/** The folders below this one that git ignores as a whole. None where there is no git or no repository. */
export function ignoredFolders(folder: string): Set<string> {
  const { status, stdout } = git(
    folder,
    "ls-files",
    "-z",
    "--others",
    "--ignored",
    "--exclude-standard",
    "--directory",
  );
  const entries = status === 0 ? stdout.split("\0") : [];
  return new Set(entries.filter((entry) => entry.endsWith("/")).map((entry) => resolve(folder, entry)));
}

/** Has git ignore a file, if it does not yet, through the clone's own list. No tracked file changes. */
export function ensureIgnored(path: string, patterns: string[]): void {
  const folder = dirname(path);
  const notIgnored = 1;
  if (git(folder, "check-ignore", "--quiet", "--no-index", path).status !== notIgnored) return;
  const list = resolve(folder, git(folder, "rev-parse", "--git-path", "info/exclude").stdout.trim());
  mkdirSync(dirname(list), { recursive: true });
  appendFileSync(list, `\n# Declarations that protolane writes\n${patterns.join("\n")}\n`);
}
