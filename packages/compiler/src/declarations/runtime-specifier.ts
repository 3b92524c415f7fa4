import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { RuntimeEntry } from "../emit/scope.ts";
import { findUp, relativeSpecifier } from "../files.ts";

/**
 * How declarations at `importer` reach protolane. A folder of .proto files that several apps share often has no
 * node_modules above it, and there the package's name would silently make every type `any`.
 */
export function runtimeSpecifier(root: string, importer: string, entry: RuntimeEntry): string {
  const manifest = "node_modules/protolane/package.json";
  const installed = findUp(root, manifest);
  if (!installed || findUp(dirname(importer), manifest)) return entry;
  const exported: string = createRequire(installed)(installed).exports[entry.replace("protolane", ".")];
  return relativeSpecifier(importer, join(dirname(installed), exported));
}
