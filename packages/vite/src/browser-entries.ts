import { createRequire } from "node:module";
import { findPackage, nodeModulesFolders } from "../../compiler/src/index.ts";

/** The packages whose code runs in browsers and workers. */
const forBrowsers = /^\.\/dist\/(?:client|runtime|server)\//;

/** The entry points that load only where an optional peer is installed. */
const peers: Record<string, string> = { "./msw": "msw" };

/** Each of protolane's entry points that a page or a worker of this project can import, from package.json's `exports`. */
export function browserEntries(root: string): string[] {
  const { exports } = createRequire(import.meta.url)("../../../package.json");
  return Object.entries(exports as Record<string, unknown>)
    .filter(([, file]) => typeof file === "string" && forBrowsers.test(file))
    .filter(([subpath]) => !peers[subpath] || findPackage(nodeModulesFolders(root), peers[subpath]))
    .map(([subpath]) => `protolane${subpath.slice(1)}`);
}
