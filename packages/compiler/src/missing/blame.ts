import type { Use } from "./option-parts.ts";
import { vendorOf } from "./vendors.ts";

/** How many words two names or paths share. A file's extension tells nothing. */
export function sharedWords(one: string, other: string): number {
  const others = new Set(wordsOf(other));
  return [...new Set(wordsOf(one))].filter((word) => others.has(word) && word !== "proto").length;
}

function wordsOf(name: string): string[] {
  return name.match(/[A-Z]?[a-z\d]+|[A-Z]+(?![a-z])/g)?.map((word) => word.toLowerCase()) ?? [];
}

/**
 * The missing imports that most likely declare a name which nothing else does. With none, the name is a mistake.
 * `foundPackages` are those of the imports that were found in their package's own folder.
 */
export function blame<T extends { name: string }>(use: Use, missing: T[], foundPackages: string[]): T[] {
  const written = use.name.replace(/^\./, "");
  const qualifier = written.slice(0, Math.max(0, written.lastIndexOf(".")));

  function mayDeclare({ name }: T): boolean {
    // `(google.api.htp)` is misspelt, unless a file of that very package is missing.
    const isElsewhere =
      foundPackages.includes(qualifier) && sharedWords(written.split(".").slice(-2).join(), name) === 0;
    return !isElsewhere && (vendorOf(name)?.names.test(written) ?? true);
  }

  const suspects = missing.filter(mayDeclare);
  // Of two that fit equally, the one with fewer other words fits better: `a/runtime` before `a/runtime/schema`.
  const scores = suspects.map(({ name }) => {
    const shared = sharedWords(written, name);
    return shared && shared - wordsOf(name).length / 100;
  });
  return suspects.filter((_, index) => scores[index] === Math.max(...scores));
}
