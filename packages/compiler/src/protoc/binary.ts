import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { realPath } from "../files.ts";

const require = createRequire(import.meta.url);

// Through the package, never through PATH or .bin, where other packages install a protoc of their own.
const protocPackage = realPath(dirname(require.resolve("protoc/package.json")));

/** The import root of the files that ship with protoc. */
export const protocInclude: string = join(protocPackage, "include");

interface Asset {
  platform: string;
  arch: string;
  executable: string;
}

export function protocBinary(): string {
  const assets: Asset[] = require(join(protocPackage, "assets.json"));
  // Windows on ARM runs x64 programs.
  const arch = process.platform === "win32" ? "x64" : process.arch;
  const asset = assets.find((asset) => asset.platform === process.platform && asset.arch === arch);
  if (asset) return join(protocPackage, "bin", asset.executable);
  const supported = assets.map((asset) => `${asset.platform} ${asset.arch}`).join(", ");
  throw new Error(`The protoc package has no binary for ${process.platform} ${arch}. Build on one of: ${supported}.`);
}
