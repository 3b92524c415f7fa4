import { dirname, join, sep } from "node:path";
import { ancestors, isInside, relativePath } from "../files.ts";
import type { Project } from "../options.ts";
import { protocInclude } from "../protoc/binary.ts";
import type { ImportStatement, Outline } from "../source/scan.ts";
import { installedAs, rootsWithin } from "./packages.ts";
import { createSearches, type Found, type Search } from "./search.ts";
import { sharedAs } from "./shared-files.ts";

/** Where an import was found, or else the paths at which it may yet appear. One with a `problem` never will. */
type Resolution = Found | { path: undefined; problem?: string; candidates: string[] };

export type Import = ImportStatement & Resolution;

export interface Resolved {
  /** The path within its import root, which is its name in descriptors. */
  name: string;
  imports: Import[];
  search: Search;
}

/**
 * Finds a file's name and its imports. Both depend on the file alone, never on who imports it, which is what makes it
 * one module however it is reached.
 */
export function createResolver(project: Project): (path: string, outline: Outline) => Resolved {
  const searchFrom = createSearches(project);

  return (path, outline) => {
    const folder = dirname(path);
    const packageRoot = rootByPackage(folder, outline.package);
    const search = searchFrom(path, packageRoot);
    const { configured, local } = search;

    function resolve(name: string): Resolution {
      const problem = describeBadImport(name);
      if (problem) return { path: undefined, problem, candidates: [] };
      const found = search.find(name);
      if (found) return found;
      const candidates = local.map((root) => join(root, name));
      return candidates.includes(path) ? { path, root: folder } : { path: undefined, candidates };
    }

    const imports = outline.imports.map((statement) => ({ ...statement, ...resolve(statement.name) }));
    const usedRoots = imports.flatMap((edge) => (edge.path && local.includes(edge.root) ? [edge.root] : []));

    function roots(): string[] {
      const shared = sharedAs(path);
      if (shared) return [...configured.filter((root) => isInside(shared.packageFolder, root)), shared.packageFolder];
      const installed = installedAs(path);
      if (!installed) return [...configured, ...packageRoot, ...usedRoots];
      const ownConfigured = configured.filter((root) => installedAs(root));
      return [protocInclude, ...ownConfigured, ...packageRoot, ...usedRoots, ...rootsWithin(installed.packageFolder)];
    }

    return { name: relativePath(roots().find((root) => isInside(root, path)) ?? folder, path), imports, search };
  };
}

/** By convention, the files of the package `shop.v1` are in `<root>/shop/v1`. */
function rootByPackage(folder: string, packageName: string): string[] {
  const parts = packageName.split(".");
  return packageName && folder.endsWith(sep + parts.join(sep)) ? [ancestors(folder)[parts.length]] : [];
}

/** protoc takes only plain paths from an import root. Gives the complaint about any other. */
function describeBadImport(name: string): string | undefined {
  const isPlain = !/[\\\0]|^[a-z]:/i.test(name) && name.split("/").every((part) => !/^\.{0,2}$/.test(part));
  if (isPlain) return undefined;
  return `protoc does not allow the import ${JSON.stringify(name)}. Write the path from an import root, with forward slashes and with no "." or "..".`;
}
