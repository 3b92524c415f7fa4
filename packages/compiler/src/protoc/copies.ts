import { dirname } from "node:path";
import { displayPath } from "../files.ts";
import { installedAs } from "../imports/packages.ts";
import type { Source } from "../source/source.ts";

/** The advice for a name that two files define, if they are the project's and a package's copy of one file. */
export function adviseOnCopies(one: Source, other: Source): string | undefined {
  if (one.name !== other.name || !installedAs(one.path) === !installedAs(other.path)) return undefined;
  const own = installedAs(one.path) ? other : one;
  const root = own.name.split("/").reduce((path) => dirname(path), own.path);
  return (
    `Two copies of ${one.name} are imported, this one and ${displayPath(other.path)}. So that every file uses the same ` +
    `one, add ${JSON.stringify(displayPath(root))} to "protolane": { "include": [...] } in package.json, or delete a copy.`
  );
}
