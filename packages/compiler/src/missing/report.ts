import { CompileError, place } from "../compile-error.ts";
import { displayPath } from "../files.ts";
import { advise } from "./advice.ts";
import type { MissingImport } from "./leave-out.ts";
import { createNearby, type Nearby } from "./nearest.ts";

/** Imports that compiling cannot do without, all in one problem. */
export class MissingImportsError extends CompileError {
  readonly missing: MissingImport[];

  constructor(missing: MissingImport[], nearby: Nearby) {
    const [{ file, line, column }] = missing;
    super([{ file, line, column, message: describeMissing(missing, nearby) }]);
    this.missing = missing;
  }
}

/** Each error once, with those about missing imports joined into one, which comes last. */
export function mergeErrors(errors: CompileError[]): CompileError[] {
  const missing = errors.flatMap((error) => (error instanceof MissingImportsError ? error.missing : []));
  const others = errors.filter((error) => !(error instanceof MissingImportsError));
  return [
    ...new Map(others.map((error) => [error.message, error])).values(),
    ...(missing.length > 0 ? [new MissingImportsError(missing, createNearby())] : []),
  ];
}

function describeMissing(missing: MissingImport[], nearby: Nearby): string {
  const imports = merge(missing);
  const byAdvice = new Map<string, MissingImport[]>();
  for (const each of imports) {
    const advice = advise(each, nearby);
    byAdvice.set(advice, [...(byAdvice.get(advice) ?? []), each]);
  }
  const what = imports.length === 1 ? `the import ${JSON.stringify(imports[0].name)}` : `${imports.length} imports`;
  const folders = missing[0].search.local.map(displayPath).join(", ");
  return [
    `Cannot find ${what}.`,
    ...[...byAdvice].map(([advice, fixed]) => [...fixed.map(describeNeed), `  ${advice}`].join("\n")),
    `Looked in ${folders}, in the packages that package.json depends on, in Go's modules and vendor/, in buf's cache, ` +
      "and among Google's common files and the well-known types.",
  ].join("\n\n");
}

/** One entry for each import, wherever it stands. */
function merge(missing: MissingImport[]): MissingImport[] {
  const byName = new Map<string, MissingImport>();
  for (const each of missing) {
    const first = byName.get(each.name) ?? { ...each, types: [] };
    byName.set(each.name, { ...first, types: [...first.types, ...each.types] });
  }
  return [...byName.values()];
}

function describeNeed(missing: MissingImport): string {
  const { name, types } = missing;
  const [supplied, users] = [types.map((type) => type.name), types.map(({ user }) => user)];
  const need =
    types.length > 0
      ? `${listed(users, 4)} ${new Set(users).size > 1 ? "need" : "needs"} its ${listed(supplied, 12)}`
      : 'It supplies no type, but "strictImports" is set';
  return `  ${JSON.stringify(name)}, imported at ${place(missing)}\n    ${need}.`;
}

export function listed(names: string[], limit: number): string {
  const all = [...new Set(names)];
  return new Intl.ListFormat("en-GB").format(
    all.length > limit + 1 ? [...all.slice(0, limit), `${all.length - limit} more`] : all,
  );
}
