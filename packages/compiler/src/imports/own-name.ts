import { basename } from "node:path";
import { remoteUrls } from "../git.ts";
import { vendorOf } from "../missing/vendors.ts";
import { type GoModule, withoutVersion } from "./go.ts";

/** Tells whether the start of an import, such as `etcd` or `github.com/acme/kiln`, is a name for a folder. */
type NameTest = (prefix: string, rest: string) => boolean;

/** A folder goes by the end of its Go module's path. The top of a repository also goes by its remotes and its own name. */
export function namesOf(folder: string, isTop: boolean, modules: GoModule[]): NameTest {
  const paths = [
    ...modules.filter((module) => module.folder === folder).map(({ path }) => path),
    ...(isTop ? remoteUrls(folder).map((url) => url.replace(/(?:\.git)?\/*$/, "").replace(/[:@\\]/g, "/")) : []),
  ];
  const names = [...paths, ...paths.map(withoutVersion), ...(isTop ? [basename(folder)] : [])];
  // With no remote and no go.mod it may have had any name. A folder in the rest makes a match by chance unlikely.
  const isNameless = isTop && paths.length === 0;
  return (prefix, rest) =>
    names.some((name) => `/${name}`.toLowerCase().endsWith(`/${prefix.toLowerCase()}`)) ||
    (isNameless && !prefix.includes("/") && rest.includes("/") && !vendorOf(`${prefix}/${rest}`));
}
