// Finds a release of Node other than the running one. It is JavaScript, to run before an install.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

const cache = fileURLToPath(new URL("../node_modules/.cache", import.meta.url));

/**
 * The folder of a `node` of this major version. It installs conda-forge's build, or npm's where micromamba is missing.
 * @param {number} major
 */
export function nodeFolder(major) {
  if (process.versions.node.startsWith(`${major}.`)) return dirname(process.execPath);
  const prefix = join(cache, `node-${major}`);
  const hasMicromamba = !spawnSync("micromamba", ["--version"]).error;
  const npmPackage = `node-${process.platform}-${process.arch}`;
  const folder = hasMicromamba ? join(prefix, "bin") : join(prefix, "node_modules", npmPackage, "bin");
  const [program, ...args] = hasMicromamba
    ? ["micromamba", "create", "--quiet", "--yes", "--prefix", prefix, "--channel", "conda-forge", `nodejs=${major}`]
    : ["npm", "install", "--prefix", prefix, `${npmPackage}@${major}`];
  if (!existsSync(join(folder, "node"))) execFileSync(program, args, { stdio: ["ignore", "ignore", "inherit"] });
  return folder;
}
