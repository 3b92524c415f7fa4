import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { NextConfig } from "next";
import type { Settings } from "../options.ts";
import { type Folders, googleAliases, ownQuery } from "./address.ts";
import type { LoaderOptions } from "./loader.ts";

const loader = join(dirname(fileURLToPath(import.meta.url)), "loader.js");

/** The app's settings for Turbopack, with ours. */
export function withLoader(
  given: NextConfig["turbopack"],
  folders: Folders,
  { compiler, release }: Settings,
): NextConfig["turbopack"] {
  // Turbopack refuses options that are not plain JSON, such as one that is `undefined`.
  const options: LoaderOptions = JSON.parse(JSON.stringify({ folders, compiler }));
  // As "*.js" it would be CommonJS in a package of that type.
  const always = { loaders: [{ loader, options }], as: "*.mjs" };
  const rule = release.hasQueryCondition ? { ...always, condition: { query: ownQuery } } : always;
  return {
    ...given,
    // Spelt so that it does not replace a rule of the app's for "*.proto".
    rules: { "*.{proto,PROTO}": rule, ...given?.rules },
    resolveAlias: { ...googleAliases, ...given?.resolveAlias },
  };
}
