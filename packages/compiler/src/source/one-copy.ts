import { importRootOf } from "../files.ts";
import type { Import } from "../imports/resolver.ts";
import type { Found } from "../imports/search.ts";
import { sharedAs, shippedRoot } from "../imports/shared-files.ts";
import { protocInclude } from "../protoc/binary.ts";
import type { Source } from "./source.ts";

/**
 * Among files that compile together, has all use one copy of each shared file: the project's own, else the one that a
 * buf.lock pins, else ours. A shared file lies in no project, so it also finds its imports as the project's files do.
 * Gives the files whose imports that changes, by path.
 */
export function chooseCopies(paths: string[], read: (path: string) => Source): Map<string, Source> {
  const seen = new Set<string>();
  const own: Source[] = [];
  /** The imports that wait until the project's files are known. */
  const open: [Source, Import][] = [];

  function visit(path: string | undefined): void {
    if (path === undefined || seen.has(path)) return;
    seen.add(path);
    const source = read(path);
    if (!sharedAs(path) && !path.startsWith(protocInclude)) own.push(source);
    for (const edge of source.imports) {
      if (sharedAs(edge.path ?? path)) open.push([source, edge]);
      else visit(edge.path);
    }
  }

  function choose({ name, path }: Import): Found | undefined {
    const copies = [
      // It may be imported by a longer name.
      ...own.flatMap((source) => {
        const root = path && importRootOf(source.path, name);
        return root ? [{ path: source.path, root }] : [];
      }),
      ...own.flatMap(({ search }) => search.find(name) ?? []),
    ];
    // Two modules may each have a `types.proto`.
    const isSame = (copy: Found): boolean => !path || read(copy.path).package === read(path).package;
    return copies.filter(isSame).sort((a, b) => rank(a) - rank(b))[0];
  }

  paths.forEach(visit);
  const chosen = new Map<string, Found | undefined>();
  const changed = new Map<string, Source>();
  // An array's iterator also visits what is added on the way.
  for (const [source, edge] of open) {
    const key = `${edge.name}\0${edge.path && read(edge.path).package}`;
    if (!chosen.has(key)) chosen.set(key, choose(edge));
    const copy = chosen.get(key);
    visit(copy?.path ?? edge.path);
    if (!copy || copy.path === edge.path) continue;
    const imports = (changed.get(source.path) ?? source).imports.map((each) =>
      each === edge ? { ...edge, ...copy } : each,
    );
    changed.set(source.path, { ...source, imports });
  }
  return changed;
}

function rank({ path }: Found): number {
  const root = sharedAs(path)?.packageFolder;
  return root === undefined ? 0 : root === shippedRoot ? 2 : 1;
}
