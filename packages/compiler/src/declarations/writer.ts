import { existsSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { emitDeclarations } from "../emit/declarations.ts";
import type { RuntimeEntry } from "../emit/scope.ts";
import { isInside, relativeSpecifier } from "../files.ts";
import { ensureIgnored, repositoryOf } from "../git.ts";
import { homeOf } from "../home.ts";
import { installedAs } from "../imports/packages.ts";
import { memoize } from "../memoize.ts";
import type { Project } from "../options.ts";
import { removeOutput, writeOutput } from "../output.ts";
import { type Schema, withImports } from "../schema.ts";
import type { AppImport } from "./app-imports.ts";
import { declareNames, forwardTo, type Route } from "./forwarding.ts";
import { createLayout, declarationNames, declarationPatterns, type Layout, namedImportsFile } from "./layout.ts";
import { runtimeSpecifier } from "./runtime-specifier.ts";
import { declarationMap } from "./source-map.ts";

/** Keeps a project's declaration files in step with its schemas. */
export interface DeclarationWriter {
  layout: Layout;
  /** Declares a file that the app imports, and those that it imports, wherever they are. */
  write(schema: Schema): void;
  /** Declares any other file, unless that would take a new declaration outside the project's repository. */
  writeUnasked(schema: Schema): void;
  /** Whether a file's declarations are at home, or were written for the app. Any others are someone else's. */
  owns(protoPath: string): boolean;
  /** TypeScript looks for declarations beside a symlink, not beside its target. */
  writeLink(link: string, target: string): void;
  /** Shows TypeScript the way to the .proto files that the code in a folder imports by name. */
  writeNamedImports(folder: string, imports: AppImport[]): void;
  remove(protoPath: string): void;
  /** Every file that is up to date by this writer's doing, and whether its text changed. */
  outputs: Map<string, boolean>;
}

/** A file that cannot be written goes to `onError`, and does not stop the others. */
export function createDeclarationWriter(project: Project, onError: (error: Error) => void): DeclarationWriter {
  const layout = createLayout(project);
  const outputs = new Map<string, boolean>();
  const written = new WeakSet<Schema>();
  const home = homeOf(project);
  const checkedPatterns = new Set<string>();

  function save(files: Record<string, string>): void {
    try {
      for (const [path, text] of Object.entries(files)) {
        const outcome = writeOutput(path, text);
        outputs.set(path, outcome !== "unchanged" || outputs.get(path) === true);
        if (outcome === "created") keepOutOfGit(path);
      }
    } catch (error) {
      onError(error as Error);
    }
  }

  function keepOutOfGit(path: string): void {
    if (typeof project.dts === "string" && isInside(project.dts, path)) return;
    if (isInside(layout.packagesFolder, path)) {
      writeFileSync(join(layout.packagesFolder, ".gitignore"), "*\n");
      return;
    }
    const repository = repositoryOf(dirname(path));
    const patterns = declarationPatterns(path);
    const key = `${repository} ${patterns}`;
    if (repository && !checkedPatterns.has(key)) ensureIgnored(path, patterns);
    checkedPatterns.add(key);
  }

  function routeTo(from: string, path: string): Route {
    const installed = installedAs(path);
    if (!installed) return { specifier: relativeSpecifier(from, layout.placeOf(path)) };
    return { specifier: installed.specifier, reference: relativeSpecifier(from, layout.declarationOf(path)) };
  }

  function write(root: Schema): void {
    if (!layout.enabled) return;
    // Someone may have cleaned the tree since.
    if (!existsSync(layout.declarationOf(root.path))) written.delete(root);
    const pending = [root];
    for (const schema of pending) {
      if (written.has(schema)) continue;
      written.add(schema);
      const path = layout.declarationOf(schema.path);
      const { text, anchors, uses } = emitDeclarations(schema, {
        ambientName: installedAs(schema.path)?.specifier,
        module: (used) => routeTo(path, used.path).specifier,
        reference: (used) => routeTo(path, used.path).reference,
        runtime: memoize((entry) => runtimeSpecifier(project.root, path, entry as RuntimeEntry)),
      });
      remove(schema.path, path);
      save({
        [path]: `${text}//# sourceMappingURL=${encodeURIComponent(basename(path))}.map\n`,
        [`${path}.map`]: declarationMap(path, schema.path, anchors),
      });
      pending.push(...uses, ...schema.imports.filter(({ path, wellKnown }) => !wellKnown && !installedAs(path)));
    }
  }

  function owns(path: string): boolean {
    return layout.placeOf(path) !== path || home.has(path) || outputs.has(layout.declarationOf(path));
  }

  function writeUnasked(schema: Schema): void {
    if (withImports([schema]).every(({ path }) => owns(path))) write(schema);
  }

  function remove(protoPath: string, except?: string): void {
    for (const path of declarationNames(layout.placeOf(protoPath))) {
      if (path !== except && removeOutput(path)) removeOutput(`${path}.map`);
    }
  }

  function writeLink(link: string, target: string): void {
    const path = layout.declarationOf(link);
    if (layout.enabled && owns(target)) save({ [path]: forwardTo(routeTo(path, target)) });
  }

  function writeNamedImports(folder: string, imports: AppImport[]): void {
    const path = layout.placeOf(join(folder, namedImportsFile));
    const routes = new Map(imports.filter(needsRoute).map((used) => [used.specifier, routeTo(path, used.path)]));
    if (layout.enabled && routes.size > 0) save({ [path]: declareNames(routes) });
    else removeOutput(path);
  }

  /** TypeScript finds declarations beside a file by a path or an alias, but not through a package's `exports`. */
  function needsRoute({ via, path }: AppImport): boolean {
    return via === "package" || (via === "alias" && layout.placeOf(path) !== path);
  }

  return { layout, outputs, write, writeUnasked, owns, writeLink, writeNamedImports, remove };
}
