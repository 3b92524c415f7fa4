import { basename, dirname, join } from "node:path";
import { ancestors, isFile, isFolder, isInside, realPath } from "../files.ts";
import { repositoryOf } from "../git.ts";
import { memoize } from "../memoize.ts";
import type { Project } from "../options.ts";
import { protocInclude } from "../protoc/binary.ts";
import { wellKnownFiles } from "../well-known.ts";
import { type BufDependency, cachedRoot, readBufLock, readBufWorkspace } from "./buf.ts";
import { type GoModule, readGoModules } from "./go.ts";
import { namesOf } from "./own-name.ts";
import { installedAs, nodeModulesFolders, packageRoots } from "./packages.ts";
import { protovalidateFolder, validateProto } from "./protovalidate.ts";
import { shippedRoot } from "./shared-files.ts";

export interface Found {
  /** The real path. */
  path: string;
  /** The folder that it was found from. */
  root: string;
}

/** Where one file looks for its imports. */
export interface Search {
  projectRoot: string;
  /** The widest folder around the file that is safe to list. With no repository, those above may be a whole disk. */
  surroundings(): string;
  /** The roots that `include` and buf's workspaces name. */
  configured: string[];
  /** Those, and the other roots around the file. */
  local: string[];
  find(name: string): Found | undefined;
  goModules(): GoModule[];
  /** The modules in Buf's registry that it may use, the pinned ones first. */
  bufDeps(): BufDependency[];
}

/** Gives the search of the file at `path`, whose package may imply a root. What it reads from disk, it reads once. */
export function createSearches(project: Project): (path: string, packageRoot: string[]) => Search {
  const bufAt = memoize(readBufWorkspace);
  const lockAt = memoize(readBufLock);
  const goAt = memoize(readGoModules);
  const parentsOf = memoize(parentFolders);
  const packagesAt = memoize((folder) => [...nodeModulesFolders(folder), ...packageRoots(folder)]);
  const fileAt = memoize((path) => (isFile(path) ? realPath(path) : undefined));
  const cachedAt = memoize((folder) => lockAt(folder).flatMap((dependency) => cachedRoot(dependency) ?? []));
  const namesAt = memoize((folder) => namesOf(folder, repositoryOf(folder) === folder, goAt(folder)));

  return (path, packageRoot) => {
    const folder = dirname(path);
    const parents = parentsOf(folder);
    const buf = [bufAt(folder), bufAt(project.root)];
    const bufRoots = buf.flatMap(({ roots }) => roots);
    const configured = [...project.include, ...bufRoots];
    const local = [...new Set([...configured, ...packageRoot, ...parents])];
    const goModules = (): GoModule[] => parents.flatMap(goAt);
    // In a workspace of buf's first version, each module has a lock of its own.
    const lockFolders = (): string[] => [...new Set([...parents, ...parentsOf(project.root), ...bufRoots])];

    function within(roots: string[], name: string): Found | undefined {
      for (const root of roots) {
        const found = fileAt(join(root, name));
        // v2/types.proto may import "types.proto" and mean the one above it.
        if (found && found !== path) return { path: found, root };
      }
      return undefined;
    }

    function inGoModules(name: string): Found | undefined {
      const modules = goModules().filter((module) => name.startsWith(`${module.path}/`));
      const longestFirst = modules.sort((a, b) => b.path.length - a.path.length);
      return longestFirst.map((module) => within([module.folder], name.slice(module.path.length + 1))).find(Boolean);
    }

    function inVendor(name: string): Found | undefined {
      return within(parents.map((parent) => join(parent, "vendor")).filter(isFolder), name);
    }

    /** `etcd/api/kv.proto` is `api/kv.proto` in a folder that goes by `etcd`. */
    function byOwnName(name: string): Found | undefined {
      const parts = name.split("/");
      for (let count = parts.length - 1; count > 0; count--) {
        const [prefix, rest] = [parts.slice(0, count).join("/"), parts.slice(count).join("/")];
        // The file comes first, since a repository's names take a run of git.
        const root = parents.find((parent) => within([parent], rest) && namesAt(parent)(prefix, rest));
        if (root) return within([root], rest);
      }
      return undefined;
    }

    function shipped(name: string): Found | undefined {
      const found = within([shippedRoot], name);
      return found?.path === validateProto && !protovalidateFolder(project.root) ? undefined : found;
    }

    // A new place goes below the first two, so that an import which is found keeps its file.
    const find = memoize((name) =>
      // Their descriptors come from @bufbuild/protobuf, so a copy among the user's files could only disagree.
      wellKnownFiles.has(name)
        ? within([protocInclude], name)
        : (within(local, name) ??
          within([...packagesAt(folder), ...packagesAt(project.root), protocInclude], name) ??
          inGoModules(name) ??
          inVendor(name) ??
          within(lockFolders().flatMap(cachedAt), name) ??
          shipped(name) ??
          byOwnName(name)),
    );

    const bufDeps = (): BufDependency[] => [...lockFolders().flatMap(lockAt), ...buf.flatMap(({ deps }) => deps)];
    const surroundings = (): string =>
      installedAs(path)?.packageFolder ??
      repositoryOf(folder) ??
      (isInside(project.root, path) ? project.root : (packageRoot[0] ?? folder));
    return { projectRoot: project.root, surroundings, configured, local, find, goModules, bufDeps };
  };
}

/** A folder and those above it, up to the top of its repository or of its installed package. */
function parentFolders(folder: string): string[] {
  const all = ancestors(folder);
  const top = installedAs(join(folder, "file"))?.packageFolder ?? repositoryOf(folder);
  return top ? all.slice(0, all.indexOf(top) + 1) : all;
}

/** Whether a file has a say in where imports are found, besides package.json. */
export function isImportConfig(path: string): boolean {
  return /^(?:buf(?:\.work)?\.yaml|buf\.lock|go\.mod|go\.work)$/.test(basename(path));
}
