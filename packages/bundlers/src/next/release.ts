// Next warns of a setting that it does not know, so each is given only to the releases that have it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { findPackage, nodeModulesFolders } from "../../../compiler/src/index.ts";

export interface Release {
  hasTurbopackSettings: boolean;
  /** Whether a rule of Turbopack's can look at a request's query. */
  hasQueryCondition: boolean;
  /** The setting for the size at which it cuts a request that it forwards. */
  bodyLimit?: "proxyClientMaxBodySize" | "middlewareClientMaxBodySize";
}

/** What the app's Next takes. One that cannot be found counts as the newest. */
export function releaseOf(app: string): Release {
  const folder = findPackage(nodeModulesFolders(app), "next");
  const version: string | undefined = folder && JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).version;
  const isAtLeast = (first: string): boolean => !version || version.localeCompare(first, "en", { numeric: true }) >= 0;
  const olderLimit = isAtLeast("15.5.5") ? "middlewareClientMaxBodySize" : undefined;
  return {
    hasTurbopackSettings: isAtLeast("15.3"),
    hasQueryCondition: isAtLeast("16.2"),
    bodyLimit: isAtLeast("16") ? "proxyClientMaxBodySize" : olderLimit,
  };
}
