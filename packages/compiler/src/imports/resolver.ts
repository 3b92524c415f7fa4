import { existsSync } from "node:fs";
import { dirname, join, sep } from "node:path";
import { ancestors, isFile, isInside, realPath, relativePath } from "../files.ts";
import { memoize } from "../memoize.ts";
import type { Project } from "../options.ts";
import { protocInclude } from "../protoc/binary.ts";
import type { ImportStatement, Outline } from "../source/scan.ts";
import { wellKnownFiles } from "../well-known.ts";
import { readBufWorkspace } from "./buf.ts";
import { describeBadImport, describeMissingImport } from "./missing-import.ts";
import { installedAs, nodeModulesFolders, packageRoots, rootsWithin } from "./packages.ts";

/** Where an import was found, or else why not and the paths at which it may yet appear. */
export type Resolution = { path: string; root: string } | { path: undefined; problem: string; candidates: string[] };

type Resolver = (path: string, outline: Outline) => { name: string; imports: (ImportStatement & Resolution)[] };

/**
 * Finds a file's name and its imports. Both depend on the file alone, never on who imports it, which is what makes it
 * one module however it is reached.
 */
export function createResolver(project: Project): Resolver {
  const bufAt = memoize(readBufWorkspace);
  const parentsOf = memoize(parentFolders);
  const packagesAt = memoize((folder) => [...nodeModulesFolders(folder), ...packageRoots(folder)]);
  const fileAt = memoize((path) => (isFile(path) ? realPath(path) : undefined));

  return (path, outline) => {
    const folder = dirname(path);
    const buf = [bufAt(folder), bufAt(project.root)];
    const configured = [...project.include, ...buf.flatMap(({ roots }) => roots)];
    const packageRoot = rootByPackage(folder, outline.package);
    const local = [...new Set([...configured, ...packageRoot, ...parentsOf(folder)])];

    function find(name: string, roots: string[]): Resolution | undefined {
      for (const root of roots) {
        const found = fileAt(join(root, name));
        // v2/types.proto may import "types.proto" and mean the one above it.
        if (found && found !== path) return { path: found, root };
      }
      return undefined;
    }

    function resolve(name: string): Resolution {
      const complaint = describeBadImport(name);
      if (complaint) return { path: undefined, problem: complaint, candidates: [] };
      // Their descriptors come from @bufbuild/protobuf, so a copy among the user's files could only disagree.
      const found = wellKnownFiles.has(name)
        ? find(name, [protocInclude])
        : (find(name, local) ?? find(name, [...packagesAt(folder), ...packagesAt(project.root), protocInclude]));
      if (found) return found;
      const candidates = local.map((root) => join(root, name));
      if (candidates.includes(path)) return { path, root: folder };
      return {
        path: undefined,
        problem: describeMissingImport(
          name,
          local,
          buf.flatMap(({ deps }) => deps),
        ),
        candidates,
      };
    }

    const imports = outline.imports.map((statement) => ({ ...statement, ...resolve(statement.name) }));
    const usedRoots = imports.flatMap((edge) => (edge.path && local.includes(edge.root) ? [edge.root] : []));
    const installed = installedAs(path);
    const roots = installed
      ? [
          protocInclude,
          ...configured.filter((root) => installedAs(root)),
          ...packageRoot,
          ...usedRoots,
          ...rootsWithin(installed.packageFolder),
        ]
      : [...configured, ...packageRoot, ...usedRoots];
    return { name: relativePath(roots.find((root) => isInside(root, path)) ?? folder, path), imports };
  };
}

/** By convention, the files of the package `shop.v1` are in `<root>/shop/v1`. */
function rootByPackage(folder: string, packageName: string): string[] {
  const parts = packageName.split(".");
  return packageName && folder.endsWith(sep + parts.join(sep)) ? [ancestors(folder)[parts.length]] : [];
}

/** A folder and those above it, up to the top of its repository or of its installed package. */
function parentFolders(folder: string): string[] {
  const all = ancestors(folder);
  const top = installedAs(join(folder, "file"))?.packageFolder ?? all.find((above) => existsSync(join(above, ".git")));
  return top ? all.slice(0, all.indexOf(top) + 1) : all;
}
