import { join } from "node:path";
import type { NextConfig } from "next";
import { isFolder } from "../../../../compiler/src/index.ts";

/**
 * The pages router's server leaves packages to Node, except where a .proto file outside the app imports them. It would
 * then have two copies of the well-known types' descriptors, so these packages are bundled for all.
 */
export function withOneRuntime(config: NextConfig, app: string): NextConfig {
  if (!["pages", "src/pages"].some((folder) => isFolder(join(app, folder)))) return config;
  // Next refuses a package that is in both lists.
  const ours = ["protolane", "@bufbuild/protobuf"].filter((name) => !config.serverExternalPackages?.includes(name));
  return { ...config, transpilePackages: [...new Set([...(config.transpilePackages ?? []), ...ours])] };
}
