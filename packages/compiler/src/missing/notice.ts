import { printable } from "../compile-error.ts";
import { type Schema, withImports } from "../schema.ts";
import type { MissingImport } from "./leave-out.ts";
import { createNearby } from "./nearest.ts";
import { listed } from "./report.ts";
import { vendorOf } from "./vendors.ts";

/** Collects the imports that files were compiled without, to say so once for a whole project. */
export interface Notice {
  add(schemas: Schema[]): void;
  /** The notice for those that it has not named before, if there are any. */
  take(): string | undefined;
}

export function createNotice(): Notice {
  const named = new Set<string>();
  let waiting: MissingImport[] = [];
  return {
    add(schemas) {
      const missing = withImports(schemas).flatMap(({ omitted = [] }) => omitted);
      waiting.push(...missing.filter(({ name }) => !named.has(name) && named.add(name)));
    },
    take() {
      const missing = waiting.sort((a, b) => (a.name < b.name ? -1 : 1));
      waiting = [];
      return missing.length > 0 ? printable(describeOmitted(missing)) : undefined;
    },
  };
}

function describeOmitted(missing: MissingImport[]): string {
  const nearby = createNearby();
  const names = missing.map((each) => {
    const respelling = nearby.respelling(each);
    return `${JSON.stringify(each.name)}${respelling ? ` (did you mean ${JSON.stringify(respelling)}?)` : ""}`;
  });
  const isOne = missing.length === 1;
  const hasRules = missing.some(({ name }) => vendorOf(name)?.npmPackage === "@bufbuild/protovalidate");
  return [
    `Compiled without ${listed(names, 12)}, and without ${isOne ? "its" : "their"} options:`,
    `${isOne ? "it was not found, and supplies" : "they were not found, and supply"} no type.`,
    ...(hasRules ? ["To keep buf's validation rules, install @bufbuild/protovalidate."] : []),
  ].join(" ");
}
