import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import type { RuntimeEntry } from "../emit/scope.ts";
import { findUp, realPath, relativeSpecifier } from "../files.ts";

/**
 * How declarations at `importer` reach protolane. A folder of .proto files that several apps share often has no
 * node_modules above it, and there the package's name would silently make every type `any`.
 */
export function runtimeSpecifier(root: string, importer: string, entry: RuntimeEntry): string {
  const manifest = "node_modules/protolane/package.json";
  const installed = findUp(root, manifest);
  if (!installed || findUp(dirname(importer), manifest)) return entry;
  const exported: string = createRequire(installed)(installed).exports[entry.replace("protolane", ".")];
  // The real path, because pnpm puts a package's peers beside that and not beside its link.
  return relativeSpecifier(importer, realPath(join(dirname(installed), exported)));
}
