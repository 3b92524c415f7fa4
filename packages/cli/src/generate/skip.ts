import { readFileSync } from "node:fs";
import { basename, resolve } from "node:path";
import {
  type Batch,
  isOutput,
  isScript,
  listProject,
  MissingImportsError,
  type Project,
  sourceOfOutput,
  walk,
} from "../../../compiler/src/index.ts";
import type { Outcome } from "../report.ts";
import type { Job } from "./job.ts";

const moduleImport = /\b(?:from|import|require)\s*\(?\s*["'`][^"'`\n]*\/([^"'`\n/]+)_pb(?:\.js)?["'`]/g;

const stemOf = (path: string): string => basename(path).replace(/\.proto$/, "");

/**
 * A whole project often holds files that belong to another language's build, and lack their dependencies. Those are
 * skipped, unless they have a module already or the app imports one.
 */
export function skipUnused({ named, out }: Job, project: Project, batch: Batch): Outcome {
  const { schemas, failures } = batch;
  const lacking = failures.filter(({ error }) => error instanceof MissingImportsError);
  if (named.length > 0 || project.strictImports || lacking.length === 0 || schemas.length === 0) return batch;

  const sources = walk(out)
    .filter(isOutput)
    .flatMap((path) => sourceOfOutput(path) ?? []);
  const generated = new Set(sources.map((source) => resolve(project.root, source)));
  const awaited = importedStems(project);
  // An import may go through an alias, so only its last part tells. A namesake that compiles accounts for it.
  for (const { path } of schemas) awaited.delete(stemOf(path));

  const skipped = lacking.filter(({ path }) => !generated.has(path) && !awaited.has(stemOf(path)));
  return { schemas, failures: failures.filter((failure) => !skipped.includes(failure)), skipped };
}

function importedStems(project: Project): Set<string> {
  const scripts = listProject(project).files.filter((path) => isScript(path) && !isOutput(path));
  const imports = scripts.flatMap((path) => [...readFileSync(path, "utf8").matchAll(moduleImport)]);
  return new Set(imports.map(([, stem]) => stem));
}
