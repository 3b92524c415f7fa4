import { readFileSync } from "node:fs";
import { basename, sep } from "node:path";
import { distance } from "fastest-levenshtein";
import { importRootOf, isProto, realPath } from "../files.ts";
import { shippedRoot } from "../imports/shared-files.ts";
import { memoize } from "../memoize.ts";
import { protocInclude } from "../protoc/binary.ts";
import { walk } from "../walk.ts";
import type { MissingImport } from "./leave-out.ts";

/** Looks among the files that exist for the one that a missing import means. */
export interface Nearby {
  /** An import that would be found, and is at most two slips of the finger away. */
  respelling(missing: MissingImport): string | undefined;
  /** The folder from which the import would be found as it is written. */
  rootFor(missing: MissingImport): string | undefined;
  /** The closest import that would be found and that declares the missing types. */
  supplier(missing: MissingImport): string | undefined;
}

/** It reads each folder and file once, so a change on disk takes a new one. */
export function createNearby(): Nearby {
  const protosIn = memoize((folder) => walk(folder).filter(isProto));
  const textOf = memoize((path) => readFileSync(path, "latin1"));

  function declaresAll(path: string, { types }: MissingImport): boolean {
    return types.every(({ name }) => {
      const qualifiers = name.split(".");
      const patterns = [`(?:message|enum)\\s+${qualifiers.pop()}`, ...qualifiers];
      return patterns.every((pattern) => new RegExp(`\\b${pattern}\\b`).test(textOf(path)));
    });
  }

  function filesAround({ file, search }: MissingImport): string[] {
    const roots = [search.surroundings(), ...search.configured, shippedRoot, protocInclude];
    return [...new Set(roots.flatMap(protosIn))].filter((path) => path !== file.path);
  }

  /** The closest name under which one of `files` is found. It is the end of that file's path, after any start of the import. */
  function closest({ name, search }: MissingImport, files: string[], limit: number): string | undefined {
    const written = name.split("/");
    const names = files.flatMap((path) => {
      const parts = path.split(sep);
      const endings = parts.map((_, index) => parts.slice(index));
      const spellings = endings.flatMap((ending) => [ending, [...written.slice(0, -ending.length), ...ending]]);
      return spellings
        .map((spelling) => spelling.join("/"))
        .map((text) => ({ text, path, slips: distance(name, text) }));
    });
    const near = names.filter(({ slips }) => slips <= limit).sort((a, b) => a.slips - b.slips);
    return near.find(({ text, path }) => search.find(text)?.path === realPath(path))?.text;
  }

  return {
    respelling(missing) {
      const name = basename(missing.name);
      const files = filesAround(missing).filter(
        (path) => distance(basename(path).toLowerCase(), name.toLowerCase()) <= 2,
      );
      // Any two names of a letter or two are that close.
      return closest(missing, files, Math.min(2, (missing.name.replace(/\.proto$/i, "").length - 1) >> 1));
    },
    rootFor(missing) {
      const copy = filesAround(missing).find((path) => importRootOf(path, missing.name) && declaresAll(path, missing));
      return copy && importRootOf(copy, missing.name);
    },
    supplier(missing) {
      if (missing.types.length === 0) return undefined;
      const files = filesAround(missing).filter((path) => declaresAll(path, missing));
      return closest(missing, files, Infinity);
    },
  };
}
