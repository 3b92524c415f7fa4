// Declarations for what an app's scripts import, found without the bundler.
import { dirname, resolve } from "node:path";
import {
  type AppImport,
  findAppImports,
  gatherSchemas,
  installedAs,
  isFile,
  isProto,
  listHome,
  walk,
} from "../../compiler/src/index.ts";
import type { Session } from "./session.ts";

/** Matches an import of a .proto file by name, from a package or an alias. */
export const bareProto = /^[^./].*\.proto$/i;

/** The importer's folder, if it is one of the app's own scripts and imports a .proto file by name. */
export function folderToDeclare(specifier: string, importer: string | undefined): string | undefined {
  const file = importer?.split("?")[0];
  if (!file || !bareProto.test(specifier) || isProto(file) || !isFile(file) || installedAs(file)) return undefined;
  return dirname(resolve(file));
}

/** Declares the .proto files that the scripts in a folder import by name. */
export async function declareImportsOf(folder: string, session: Session): Promise<void> {
  const writer = session.declarations();
  if (!writer.layout.enabled) return;
  const siblings = walk(folder, () => false);
  const imports = findAppImports(siblings, session.compiler, writer.layout);
  const installed = imports.map(({ path }) => path).filter(installedAs);
  // A file with a mistake is reported when it loads.
  await gatherSchemas(session.compiler, installed, { onSchema: writer.write });
  writer.writeNamedImports(folder, imports);
}

/** The imports of .proto files in all of the project's scripts. */
export function listAppImports({ compiler, declarations }: Session): AppImport[] {
  return findAppImports(listHome(compiler.project).files, compiler, declarations().layout);
}

/** Declares all that the app imports, even for types alone. A bundler may check types before it loads a .proto file. */
export async function declareAppImports(session: Session): Promise<void> {
  const writer = session.declarations();
  if (!writer.layout.enabled) return;
  const imports = listAppImports(session);
  const paths = imports.map(({ path }) => path);
  await gatherSchemas(session.compiler, paths, { onSchema: writer.write });
  for (const folder of new Set(imports.map(({ importer }) => dirname(importer)))) {
    const inFolder = imports.filter(({ importer }) => dirname(importer) === folder);
    writer.writeNamedImports(folder, inFolder);
  }
}
