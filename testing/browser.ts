import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { chromium } from "@playwright/test";

/** Keeps Chromium from calling home, so that tests send traffic to loopback alone. */
export const chromiumArgs = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--disable-quic",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
];

export function findOnPath(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((path) => existsSync(path));
}

/** Installs Debian packages, where this user may do so without a password. */
export function aptInstall(...packages: string[]): void {
  if (!findOnPath("apt-get")) return;
  const asRoot = process.getuid?.() === 0 ? [] : ["sudo", "--non-interactive"];
  for (const args of [["update"], ["install", "--yes", ...packages]]) {
    const [command, ...rest] = [...asRoot, "env", "DEBIAN_FRONTEND=noninteractive", "apt-get", "-qq", ...args];
    spawnSync(command, rest, { stdio: "inherit" });
  }
}

/** The first of these programs on the PATH. If there is none, it installs Debian's packages, with these arguments to apt. */
export function findProgram(names: string[], packages: string[]): string {
  if (!findOnPath(...names)) aptInstall(...packages);
  const found = findOnPath(...names);
  if (!found) throw new Error(`This test needs ${names[0]} on the PATH: apt-get install ${packages.join(" ")}`);
  return found;
}

function installedChromium(): string | undefined {
  const downloaded = chromium.executablePath();
  return (
    findOnPath("chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome.exe") ??
    (existsSync(downloaded) ? downloaded : undefined)
  );
}

function downloadChromium(): void {
  const cli = createRequire(import.meta.url).resolve("@playwright/test/cli");
  spawnSync(process.execPath, [cli, "install", "--no-shell", "chromium"], { stdio: "inherit", timeout: 300_000 });
}

/** The browser named by `CHROMIUM_PATH`, else one on the PATH, else one that this call installs. */
export function findChromium(): string {
  const setting = process.env.CHROMIUM_PATH;
  if (setting) {
    if (existsSync(setting)) return setting;
    throw new Error(`CHROMIUM_PATH is ${setting}, which does not exist. Point it at a Chromium or Chrome executable.`);
  }
  for (const install of [() => {}, downloadChromium, () => aptInstall("chromium")]) {
    install();
    const found = installedChromium();
    if (found) return found;
  }
  throw new Error("The tests need a browser. Install Chromium or Chrome, or set CHROMIUM_PATH to its executable.");
}
