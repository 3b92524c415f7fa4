import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { createCompiler, gatherSchemas, installedAs, isFile, loadProject } from "../../../compiler/src/index.ts";
import { type Command, UsageError } from "../command.ts";
import { expandPath } from "../paths.ts";
import { createProgress, printProblems } from "../report.ts";
import { findSources, type Job, noSources, notWritten } from "./job.ts";
import { skipUnused } from "./skip.ts";
import { watch } from "./watch.ts";
import { createWriter } from "./writer.ts";

export const command: Command = {
  help: `Usage: protolane generate --out <folder> [--watch] [file or folder ...]

Writes an ES module and its declarations, <name>_pb.js and <name>_pb.d.ts, for each .proto file
and for all that it imports. If any file has a mistake, nothing is written.

A path may also start with the name of an installed package. With no paths, it takes every .proto
file of the project, and removes the files that it once wrote to <folder> and no longer would.
Options are read from "protolane" in the nearest package.json.

Options:
  -o, --out <folder>    Where to write
  -w, --watch           Keep running, and write again when a .proto file or an option changes`,

  async run(args) {
    const options = { out: { type: "string", short: "o" }, watch: { type: "boolean", short: "w" } } as const;
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    if (!values.out) throw new UsageError("Say where to write, with --out <folder>.");
    const out = resolve(values.out);
    if (isFile(out)) throw new UsageError(`--out must be a folder, but ${values.out} is a file.`);
    if (installedAs(out)) throw new UsageError("--out is in node_modules, which an install wipes. Choose another.");
    // A path that is mistyped ends even a watch. One that goes missing later does not.
    if (values.watch) positionals.forEach(expandPath);

    await (values.watch ? watch : generate)({ named: positionals, out });
    return 0;
  },
};

async function generate(job: Job): Promise<void> {
  const project = loadProject(".");
  const paths = findSources(job, project);
  if (paths.length === 0) throw noSources(job, project);
  const batch = await gatherSchemas(createCompiler(project), paths, { onProgress: createProgress("Compiled") });
  const outcome = skipUnused(job, project, batch);
  printProblems(outcome, "module");
  if (outcome.failures.length > 0) throw notWritten(outcome);
  console.log(createWriter(job).write(batch.schemas, project.root).summary);
}
