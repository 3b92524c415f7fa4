import { dirname } from "node:path";
import {
  type Compiler,
  createCompiler,
  filesChangedSince,
  findInputs,
  gatherSchemas,
  loadProject,
  MissingImportsError,
  type Snapshot,
  takeSnapshot,
  untilChanged,
  type Watched,
} from "../../../compiler/src/index.ts";
import { createProgress, describeProblems } from "../report.ts";
import { findSources, type Job, noSources, notWritten } from "./job.ts";
import { createReporter, type Pass } from "./reporter.ts";
import { skipUnused } from "./skip.ts";
import { createWriter } from "./writer.ts";

const retryMs = 2000;

/** Keeps the output up to date until SIGINT or SIGTERM. */
export async function watch(job: Job): Promise<void> {
  const controller = new AbortController();
  const { signal } = controller;
  // A second signal finds no listener, and ends the process at once.
  for (const name of ["SIGINT", "SIGTERM"]) process.once(name, () => controller.abort());

  const writer = createWriter(job, new WeakMap());
  const report = createReporter();
  let compiler: Compiler | undefined;
  let watched: Watched = { files: new Set(), folders: new Set() };

  /** Gives nothing if it is already out of date, since it may have read half of a save. */
  async function run(before: Snapshot): Promise<Pass | undefined> {
    const project = loadProject(".");
    compiler ??= createCompiler(project);
    compiler.refresh(project);
    const paths = findSources(job, project);
    const progress = createProgress("Compiled");
    const batch = await gatherSchemas(compiler, paths, {
      onProgress(done, total) {
        signal.throwIfAborted();
        progress(done, total);
      },
    });
    if (filesChangedSince(before)) return undefined;
    watched = findInputs(compiler, paths, job.named);
    // In the wrong folder, a first pass would remove all output.
    if (paths.length === 0 && !report.hasWritten()) throw noSources(job, project);

    const outcome = skipUnused(job, project, batch);
    const problems = describeProblems(outcome, "module");
    if (outcome.failures.length === 0) return { problems, written: writer.write(batch.schemas, project.root) };
    const needsRetry = outcome.failures.some(({ error }) => error instanceof MissingImportsError);
    return { problems: [...problems, notWritten(outcome).message], needsRetry };
  }

  for (let state = takeSnapshot(watched); ; ) {
    const start = performance.now();
    const pass = await run(state).catch((error): Pass => ({ problems: [error.message], needsRetry: true }));
    if (signal.aborted) return;
    if (pass) report.print(pass);
    for (const path of writer.outputs.keys()) watched.folders.add(dirname(path));
    const timeoutMs = !pass ? 0 : pass.needsRetry ? Math.max(retryMs, 10 * (performance.now() - start)) : Infinity;
    try {
      state = await untilChanged(watched, state, timeoutMs, { signal });
    } catch (error) {
      if (signal.aborted) return;
      throw error;
    }
  }
}
