import MagicString, { type SourceMap } from "magic-string";
import type { Span } from "oxc-parser";
import type { Findings, Lead, Site } from "./sites.ts";
import type { Use } from "./syntax/uses.ts";

/** The names that a rewritten module imports from its bindings, by the use that each has replaced. */
export type Names = Map<Use, { name: string; length: number }>;

export interface Rewritten {
  code: string;
  names: Names;
  map(): SourceMap;
}

/**
 * Gives each site's function and schema a name from the module `bindings`, and changes nothing else. What those names
 * stand for is settled later, when the whole app is known, and may well be what they have replaced.
 */
export function rewrite(
  code: string,
  { sites, idle }: Findings,
  bindings: string,
  firstImport: number,
  hasTypes: boolean,
): Rewritten {
  const edited = new MagicString(code);
  const names: Names = new Map();
  const byMeaning = new Map<string, string>();
  const replaced: string[] = [];
  let count = 0;

  function unusedName(ideal: string): string {
    let name: string;
    do name = `${ideal}$$${count++}`;
    while (code.includes(name));
    return name;
  }

  function replace({ use, found }: Lead, text: string): void {
    const { start, end } = use.spans[found.length] as Span;
    replaced.push(code.slice(start, end));
    edited.update(start, end, use.role === "shorthand" ? `${code.slice(start, end)}: ${text}` : text, {
      storeName: true,
    });
  }

  for (const site of sites) {
    for (const lead of [site.callee, site.schema]) {
      if (!lead || lead.found.kind === "namespace") continue;
      const meaning = `${lead === site.callee} ${meaningOf(site)}`;
      const name = byMeaning.get(meaning) ?? unusedName(lead.found.name);
      byMeaning.set(meaning, name);
      names.set(lead.use, { name, length: lead.found.length });
      replace(lead, name);
    }
  }
  for (const lead of idle) replace(lead, "0");
  // First, so that the names are ready even in a cycle of imports. It takes no line, so a stack trace keeps its numbers.
  edited.appendLeft(firstImport, `import { ${[...byMeaning.values()].join(", ")} } from ${JSON.stringify(bindings)}; `);
  // TypeScript drops an import that is no longer used, and with it what its module does. A bundler drops this function.
  if (hasTypes) edited.append(`\n;() => [${replaced.join(", ")}];`);
  return { code: edited.toString(), names, map: () => edited.generateMap({ hires: "boundary" }) };
}

/** Sites that agree in this are bound alike. */
function meaningOf({ helper, schema, callee, mayHaveRegistry }: Site): string {
  const references = [schema, callee].map((lead) => [lead?.use.specifier, lead?.use.path]);
  return JSON.stringify([helper, mayHaveRegistry, references]);
}
