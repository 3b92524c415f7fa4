// The module that tells one rewritten module what its new names stand for.
import type { DescFile } from "@bufbuild/protobuf";
import { exportName, type Part } from "../../../compiler/src/index.ts";
import { findDetails } from "../helpers.ts";
import type { Names } from "../rewrite.ts";
import type { Lead, Site } from "../sites.ts";
import type { Use } from "../syntax/uses.ts";

export const runtime = "protolane/codegenv1";

export interface Linking {
  isCompiled(site: Site): boolean;
  /** Whether a registry may exist at run time. */
  hasRegistries: boolean;
  /** Whether an error's details may be JSON, as they are over REST. */
  hasJsonDetails?: boolean;
  moduleOf(file: DescFile, part: Part): string;
}

/** protobuf-es was rewritten in 2.14, and has treated sloppy input otherwise since. */
const isOld = ({ library }: Site): boolean => (library?.minor as number) < 14;

const twinOf = (site: Site): string => (isOld(site) && site.helper?.oldTwin) || (site.helper?.twin as string);

/** Names that can be declared. No keyword has a capital. */
const noKeyword = /^(?!\d)([\w$]*[A-Z][\w$]*|create|clone|equals)$/;

const quote = JSON.stringify;

export function emitBindings(names: Names, sites: Site[], linking: Linking): string {
  /** The statements, by the name that each declares. */
  const imports = new Map<string, string>();

  /** The import keeps its own name where it can, since a build that is not minified shows it. */
  function importName(name: string, from: string): string {
    const statement = (local: string): string =>
      `import { ${/^[a-z_$][\w$]*$/i.test(name) ? name : quote(name)} as ${local} } from ${quote(from)};`;
    const isFree = noKeyword.test(name) && (imports.get(name) ?? statement(name)) === statement(name);
    const local = isFree ? name : `imported$${imports.size}`;
    imports.set(local, statement(local));
    return local;
  }

  function standIn(site: Site): string {
    const { helper, schema, message, mayHaveRegistry, file } = site;
    if (!helper || schema?.found.kind !== "descriptor") return "undefined";
    const { part, isBare } = helper;
    const code = part && message && importName(exportName(message, part), linking.moduleOf(file, part));
    if (isBare) return code as string;
    const bridge = part === "toJson" ? "registryWriter" : part === "fromJson" && "registryReader";
    const readsJson = helper === findDetails && linking.hasJsonDetails && message;
    const properties = [
      helper === findDetails && 'kind: "message"',
      part !== "layout" && `typeName: ${quote(schema.found.typeName)}`,
      part && `${part}: ${code}`,
      readsJson && `fromJson: ${importName(exportName(message, "fromJson"), linking.moduleOf(file, "fromJson"))}`,
      (part === "layout" || part === "toJson") && isOld(site) && "lenient: true",
      bridge && mayHaveRegistry && linking.hasRegistries && `registry: ${importName(bridge, runtime)}`,
    ];
    return `{ ${properties.filter(Boolean).join(", ")} }`;
  }

  function expressionFor(use: Use, length: number): string {
    const site = sites.find(({ callee, schema }) => callee?.use === use || schema?.use === use);
    // The file on disk has promised what another plugin's version of it does not export.
    if (!site) {
      const [name, ...members] = use.path.slice(0, length);
      return importName(name, use.specifier) + members.map((member) => `[${quote(member)}]`).join("");
    }
    const isCallee = site.callee?.use === use;
    if (linking.isCompiled(site)) return isCallee ? importName(twinOf(site), runtime) : standIn(site);
    const { found } = (isCallee ? site.callee : site.schema) as Lead;
    return found.kind === "namespace" ? "undefined" : importName(found.name, found.from);
  }

  const first = new Map([...names].map(([use, { name, length }]) => [name, { use, length }]));
  const exports = [...first].map(([name, { use, length }]) => {
    const value = expressionFor(use, length);
    // A bundler looks through a name that is only passed on, so one that is left alone costs nothing.
    return imports.has(value) ? `export { ${value} as ${name} };` : `export const ${name} = ${value};`;
  });
  return `${[...imports.values(), ...exports].join("\n")}\n`;
}

/** Binds every name to what it has replaced, by the importer's own way to that. */
export function emitUnchanged(names: Names): string {
  return emitBindings(names, [], { isCompiled: () => false, hasRegistries: true, moduleOf: String });
}
