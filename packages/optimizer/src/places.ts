// A module was read after other transforms, which keep a source map only on request. So its file is read again.
import { readFileSync } from "node:fs";
import { displayPath, isFile, memoize } from "../../compiler/src/index.ts";
import type { Link } from "./link/link.ts";
import type { Keeper } from "./link/survey.ts";
import { pathOf } from "./packages.ts";
import { parseSource } from "./syntax/parse.ts";
import { readSyntax, type Use } from "./syntax/uses.ts";

const kindOf = ({ specifier, path, call }: Use): string =>
  `${specifier} ${path} ${call?.callee?.path.at(-1) ?? call?.method}`;

/** Transforms keep the order of the code, so the third use of a kind is the third in the file too. */
function counterpartOf(use: Use, transformed: Use[], original: Use[]): Use | undefined {
  const isAlike = (other: Use): boolean => other.specifier === use.specifier && kindOf(other) === kindOf(use);
  return original.filter(isAlike)[transformed.filter(isAlike).indexOf(use)];
}

/** Gives a function that tells a keeper's file and line. */
export function createPlaces({ usesIn }: Link): (keeper: Keeper) => string {
  const sourceOf = memoize((path) => {
    const text = isFile(path) ? readFileSync(path, "utf8") : "";
    return { text, uses: readSyntax(parseSource(path, text))?.uses ?? [] };
  });

  return ({ id, use }) => {
    const path = pathOf(id).replace("\0", "");
    if (!use) return displayPath(path);
    const { text, uses } = sourceOf(path);
    // One in a component's markup is in no script, and is found by its name.
    const start = counterpartOf(use, usesIn(id), uses)?.start ?? text.lastIndexOf(use.path.at(-1) ?? use.specifier);
    return start < 0 ? displayPath(path) : `${displayPath(path)}:${text.slice(0, start).split("\n").length}`;
  };
}
