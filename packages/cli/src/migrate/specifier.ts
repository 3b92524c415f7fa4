import { createRequire } from "node:module";
import { displayPath, installedAs, isInside, relativeSpecifier, type Schema } from "../../../compiler/src/index.ts";
import { Obstacle } from "./generated.ts";
import type { Surroundings } from "./surroundings.ts";

/** How a script is to import a .proto file, in place of `old`. It needs no setting that the project does not have. */
export function specifierFor(
  { path, desc, wellKnown }: Schema,
  old: string,
  importer: string,
  around: Surroundings,
): string {
  if (wellKnown) return "@bufbuild/protobuf/wkt";
  const { project, compiler, typeScript } = around;
  const installed = installedAs(path);
  // A content mapper sees only what TypeScript can resolve.
  const goesByName = compiler.findGoogleFile(desc.proto.name) === path && !typeScript.mapped;
  if (installed && goesByName) return desc.proto.name;
  if (installed) {
    if (resolves(installed.specifier, importer)) return installed.specifier;
    throw new Obstacle(`An app cannot import ${displayPath(path)}. Copy it here, as \`buf export\` does.`);
  }
  const staysRelative = old.startsWith(".") && isInside(project.root, path);
  return (!staysRelative && typeScript.aliasOf(path)) || relativeSpecifier(importer, path);
}

function resolves(specifier: string, importer: string): boolean {
  try {
    return !!createRequire(importer).resolve(specifier);
  } catch {
    return false;
  }
}
