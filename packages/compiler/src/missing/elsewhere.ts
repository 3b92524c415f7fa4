import { readFileSync } from "node:fs";
import { importRootOf, isProto, realPath } from "../files.ts";
import { ignoredFolders } from "../git.ts";
import type { Import, Resolved } from "../imports/resolver.ts";
import { memoize } from "../memoize.ts";
import { decodeText } from "../source/decode-text.ts";
import { scan } from "../source/scan.ts";
import { walk } from "../walk.ts";
import { meaningsOf, type Readable, symbolsOf } from "./symbols.ts";
import { vendorOf } from "./vendors.ts";

/**
 * The last place for an import is anywhere in the repository, where only a Makefile's `-I` would lead. A path that fits
 * is too little to go by, so it has to be the one such file that declares a type which the importer uses. The function
 * gives a file's imports, with those that it found filled in.
 */
export function createSearchElsewhere(): (file: Readable & Resolved) => Import[] {
  const protosIn = memoize((top) => {
    const ignored = ignoredFolders(top);
    return walk(top, (folder) => !ignored.has(folder)).filter(isProto);
  });
  const typesOf = memoize((path) => {
    const { text } = decodeText(readFileSync(path));
    return symbolsOf({ text, package: scan(text).package }).declared.type;
  });

  return (file) =>
    file.imports.map((edge) => {
      if (edge.path !== undefined || edge.problem) return edge;
      const own = symbolsOf(file).declared.type;
      // Spares most files with a vendor's options the listing.
      const uses = symbolsOf(file).types.filter(({ name }) => vendorOf(edge.name)?.names.test(name) ?? true);
      const wanted = uses.map(meaningsOf).flatMap((names) => (names.some((name) => own.has(name)) ? [] : names));
      if (wanted.length === 0) return edge;

      const [only, another] = protosIn(file.search.surroundings()).flatMap((path) => {
        const root = importRootOf(path, edge.name);
        if (!root || file.imports.some((other) => other.path === realPath(path))) return [];
        return wanted.some((name) => typesOf(path).has(name)) ? [{ path: realPath(path), root }] : [];
      });
      return only && !another ? { ...edge, ...only } : edge;
    });
}
