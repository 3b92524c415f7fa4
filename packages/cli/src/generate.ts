import { resolve } from "node:path";
import { parseArgs } from "node:util";
import {
  createCompiler,
  displayPath,
  gatherSchemas,
  generateFiles,
  installedAs,
  isFile,
  isProto,
  listProject,
  loadProject,
  removeOutput,
  replacedSource,
  walk,
  writeOutput,
} from "../../compiler/src/index.ts";
import { type Command, UsageError } from "./command.ts";
import { expandPath } from "./paths.ts";
import { count, createProgress, printProblems } from "./report.ts";

export const command: Command = {
  help: `Usage: protolane generate --out <folder> [file or folder ...]

Writes an ES module and its declarations, <name>_pb.js and <name>_pb.d.ts, for each .proto file
and for all that it imports. If any file has a mistake, nothing is written.

A path may also start with the name of an installed package. With no paths, it takes every .proto
file of the project, and removes the files that it once wrote to <folder> and no longer would.
Options are read from "protolane" in the nearest package.json.

Options:
  -o, --out <folder>    Where to write`,

  async run(args) {
    const options = { out: { type: "string", short: "o" } } as const;
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    if (!values.out) throw new UsageError("Say where to write, with --out <folder>.");
    const out = resolve(values.out);
    if (isFile(out)) throw new UsageError(`--out must be a folder, but ${values.out} is a file.`);
    if (installedAs(out)) throw new UsageError("--out is in node_modules, which an install wipes. Choose another.");

    const project = loadProject(".");
    const paths = (positionals.length > 0 ? positionals.flatMap(expandPath) : listProject(project).files).filter(
      isProto,
    );
    if (paths.length === 0) throw new Error(`There is no .proto file in ${positionals.join(", ") || project.root}.`);

    const onProgress = createProgress("Compiled");
    const { schemas, failures } = await gatherSchemas(createCompiler(project), paths, { onProgress });
    printProblems({ schemas, failures });
    if (failures.length > 0) throw new Error(`${count(failures.length, "file")} failed, so nothing was written.`);

    const written = new Set<string>();
    const progress = createProgress("Wrote");
    for (const file of generateFiles(schemas, project.root, out)) {
      const other = positionals.length > 0 && replacedSource(file, project.root);
      if (other)
        throw new Error(`${displayPath(file.path)} is the module of ${other}. Generate both files in one run.`);
      writeOutput(file.path, file.text);
      progress(written.add(file.path).size, file.total);
    }
    const candidates = positionals.length > 0 ? [] : walk(out).filter((path) => /_pb\.(js|d\.ts)$/.test(path));
    for (const path of candidates) if (!written.has(path)) removeOutput(path);
    console.log(`${count(written.size / 2, "module")} in ${displayPath(out)}.`);
    return 0;
  },
};
