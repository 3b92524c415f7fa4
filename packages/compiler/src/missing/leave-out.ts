import { dirname } from "node:path/posix";
import { type Problem, positionAt } from "../compile-error.ts";
import type { Search } from "../imports/search.ts";
import type { Source } from "../source/source.ts";
import type { Span } from "../source/tokens.ts";
import { blame } from "./blame.ts";
import type { Group, Part, Use } from "./option-parts.ts";
import { meaningsOf, symbolsOf } from "./symbols.ts";

/** An import that was not found, at the place of its statement. */
export interface MissingImport extends Omit<Problem, "message"> {
  name: string;
  search: Search;
  /** The types that it has to supply, each with the message or the file that uses it. */
  types: { name: string; user: string }[];
}

/** How files compile without their missing imports. */
export interface Omissions {
  /** By the path of the file that imports them. Compiling is only possible if none has `types`. */
  missing: Map<string, MissingImport[]>;
  /** The text that protoc must not see: those imports, and the options that they would define. */
  blanks: Map<string, Span[]>;
}

/** Works out what each missing import would have supplied. In `closure` each file comes after its imports. */
export function leaveOutMissing(closure: Source[]): Omissions {
  const sources = new Map(closure.map((source) => [source.path, source]));
  const omissions: Omissions = { missing: new Map(), blanks: new Map() };
  /** The options that a file can no longer declare, since their types are missing. */
  const lost = new Map<string, Set<string>>();

  for (const source of closure) {
    const absent = source.imports.filter(({ path }) => path === undefined);
    const missing = absent.map(
      ({ name, start }): MissingImport => ({
        name,
        file: source,
        ...positionAt(source.text, start),
        search: source.search,
        types: [],
      }),
    );
    if (missing.length > 0) omissions.missing.set(source.path, missing);
    if (omissions.missing.size === 0) continue;

    const imported = visibleFrom(source, sources);
    const passedOn = imported.flatMap(({ path, imports }) =>
      (omissions.missing.get(path) ?? []).filter(({ name }) =>
        imports.some((edge) => edge.isPublic && edge.name === name),
      ),
    );
    const suspects = [...missing, ...passedOn];
    const gone = new Set(imported.flatMap(({ path }) => [...(lost.get(path) ?? [])]));
    if (suspects.length + gone.size === 0) continue;

    const declared = [source, ...imported].map((file) => symbolsOf(file).declared);
    const foundPackages = imported.flatMap((file) => (isForeignPackage(file, source) ? [file.package] : []));
    const isDeclared = (use: Use): boolean =>
      meaningsOf(use).some((name) => declared.some((names) => names[use.kind].has(name)));
    const culprits = (use: Use): MissingImport[] => (isDeclared(use) ? [] : blame(use, suspects, foundPackages));
    const mustGo = ({ uses }: Part): boolean =>
      uses.some((use) => culprits(use).length > 0 || meaningsOf(use).some((name) => gone.has(name)));

    const { types, groups, imports } = symbolsOf(source);
    for (const use of types) {
      const user = use.scope.slice(source.package.length).replace(/^\./, "") || source.name;
      for (const culprit of culprits(use)) culprit.types.push({ name: use.name.replace(/^\./, ""), user });
    }
    const own = groups
      .flatMap(({ parts }) => parts)
      .flatMap((part) => (part.declares && mustGo(part) ? [part.declares] : []));
    lost.set(source.path, new Set(own));
    for (const name of own) gone.add(name);
    omissions.blanks.set(source.path, [
      ...imports.filter(({ start, end }) => absent.some((edge) => edge.start >= start && edge.end <= end)),
      ...groups.flatMap((group) => blanksOf(group, mustGo)),
    ]);
  }
  return omissions;
}

/** The files whose names a file may use: its imports, and what those import publicly. */
function visibleFrom(source: Source, sources: Map<string, Source>): Source[] {
  const all = new Set(source.imports.flatMap(({ path }) => sources.get(path ?? "") ?? []));
  for (const { imports } of all) {
    for (const { path, isPublic } of imports) if (path && isPublic) all.add(sources.get(path) as Source);
  }
  return [...all];
}

/** Whether a file is of another package than `importer`'s, and lies in that package's folder as its other files would. */
function isForeignPackage(file: Source, importer: Source): boolean {
  return (
    dirname(file.name).replaceAll("/", ".") === file.package && !`${importer.package}.`.startsWith(`${file.package}.`)
  );
}

function blanksOf(group: Group, mustGo: (part: Part) => boolean): Span[] {
  const kept = group.parts.filter((part) => !mustGo(part));
  if (kept.length === group.parts.length) return [];
  if (kept.length === 0) return [group];
  const dropped = group.parts.filter((part) => !kept.includes(part));
  return [...dropped, ...[...dropped, kept[0]].flatMap(({ comma }) => comma ?? [])];
}
