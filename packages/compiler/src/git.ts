import { spawnSync } from "node:child_process";
import { appendFileSync, existsSync, mkdirSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { ancestors } from "./files.ts";

function git(folder: string, ...args: string[]): { status: number | null; stdout: string } {
  return spawnSync("git", args, { cwd: folder, encoding: "utf8", maxBuffer: 2 ** 28, windowsHide: true });
}

/** The top of the repository that a folder is in, if it is in one. */
export function repositoryOf(folder: string): string | undefined {
  return ancestors(folder).find((above) => existsSync(join(above, ".git")));
}

/** None where there is no git. It reads the file itself, since git refuses a repository that another user owns. */
export function remoteUrls(top: string): string[] {
  const config = join(top, ".git", "config");
  const { status, stdout } = git(
    top,
    "config",
    ...(existsSync(config) ? ["--file", config] : []),
    "--get-regexp",
    "^remote\\..*\\.url$",
  );
  return status === 0 ? stdout.split("\n").flatMap((line) => line.match(/ (.+)/)?.[1] ?? []) : [];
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
