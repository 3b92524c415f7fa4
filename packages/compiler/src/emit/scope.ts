import { type Schema, visibleImports } from "../schema.ts";
import { bracketed, quote } from "./code.ts";
import { exportName, exportNames, fileOf, type Named, type Role } from "./names.ts";

/** How a generated file names the modules that it imports. */
export interface Specifiers {
  module(schema: Schema): string;
  /** Defaults to the entry point's own name. */
  runtime?(entry: RuntimeEntry): string;
  /** Makes the file declare the module of this name, for a .proto file that can have no declarations beside it. */
  ambientName?: string;
}

export type RuntimeEntry = "protolane/codegenv1" | "protolane/codegenv1/wkt";

/** The top-level names of one generated file. Using a name from elsewhere imports it, renamed if it clashes. */
export interface Scope {
  /** The local name of an element's export, from this file or another. */
  ref(desc: Named, role: Role): string;
  /** The local name of an export of `protolane/codegenv1`. */
  runtime(name: string): string;
  /** A new name that clashes with nothing. */
  local(ideal: string): string;
  /** The start of a declaration of this file's export: `export `, unless it has to be exported under an alias. */
  exporting(desc: Named, role: Role): string;
  /** A statement that exports names of the well-known types again. */
  reexportWellKnown(names: string[]): string;
  /** The other .proto files that were used so far. */
  used(): Schema[];
  /** The statements for what was used and aliased so far. */
  imports(keyword: "import" | "import type"): string[];
  aliasedExports(): string[];
}

/** Legal as the name of an export, but not of a variable or a type, or else needed by generated code. */
const unusable = `any arguments as asserts abstract await declare eval infer intrinsic is keyof module namespace never
  readonly require exports satisfies symbol type undefined unique unknown Infinity NaN`.split(/\s+/);

export function createScope(schema: Schema, specifiers: Specifiers): Scope {
  const taken = new Set([...exportNames(schema.desc), ...unusable]);
  const aliases = new Map<string, string>();
  const imported = new Map<string, Map<string, string>>();
  const moduleOf = new Map<Schema, string>();
  const visible = new Map([schema, ...visibleImports(schema)].map((each) => [each.desc, each]));
  const entry = (name: RuntimeEntry): string => specifiers.runtime?.(name) ?? name;

  function local(ideal: string): string {
    let name = ideal;
    for (let attempt = 1; taken.has(name); attempt++) name = `${ideal}$${attempt}`;
    taken.add(name);
    return name;
  }

  function importName(from: string, name: string): string {
    const names = imported.get(from) ?? new Map<string, string>();
    imported.set(from, names);
    if (!names.has(name)) names.set(name, local(name));
    return names.get(name) as string;
  }

  function ownName(name: string): string {
    if (unusable.includes(name) && !aliases.has(name)) aliases.set(name, local(name));
    return aliases.get(name) ?? name;
  }

  function ref(desc: Named, role: Role): string {
    const name = exportName(desc, role);
    const home = visible.get(fileOf(desc)) as Schema;
    if (home.wellKnown && (role === "shape" || role === "descriptor")) {
      return importName(entry("protolane/codegenv1/wkt"), name);
    }
    if (home === schema) return ownName(name);
    if (!moduleOf.has(home)) moduleOf.set(home, specifiers.module(home));
    const from = moduleOf.get(home) as string;
    // An ambient module may have no import statement with a relative path.
    return specifiers.ambientName && from.startsWith(".") ? `import(${quote(from)}).${name}` : importName(from, name);
  }

  return {
    ref,
    local,
    runtime: (name) => importName(entry("protolane/codegenv1"), name),
    exporting: (desc, role) => (unusable.includes(exportName(desc, role)) ? "" : "export "),
    reexportWellKnown: (names) =>
      `export ${bracketed("{", names, "}")} from ${quote(entry("protolane/codegenv1/wkt"))};`,
    used: () => [...moduleOf.keys()],
    imports: (keyword) =>
      [...imported]
        .sort(([a], [b]) => Number(a.startsWith(".")) - Number(b.startsWith(".")) || (a < b ? -1 : 1))
        .map(([from, names]) => {
          const list = [...names].map(([name, as]) => (name === as ? name : `${name} as ${as}`)).sort();
          return `${keyword} ${bracketed("{", list, "}")} from ${quote(from)};`;
        }),
    aliasedExports: () => [...aliases].map(([name, alias]) => `export { ${alias} as ${name} };`),
  };
}
