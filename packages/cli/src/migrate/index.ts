import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { displayPath, installedAs, isFile, isFolder, loadProject, realPath } from "../../../compiler/src/index.ts";
import { type Command, UsageError } from "../command.ts";
import { count } from "../report.ts";
import { applyMoves, showMoves } from "./edit.ts";
import type { Move } from "./moves.ts";
import { mayImport, type Script } from "./script.ts";
import { survey } from "./survey.ts";
import { listToDo } from "./to-do/index.ts";
import type { Step } from "./to-do/progress.ts";

export const command: Command = {
  help: `Usage: protolane migrate [--dry-run] [file or folder ...]

Rewrites each import of protoc-gen-es's output, such as "./gen/shop_pb", to the .proto file that
made it, and lists what is left to do. It changes nothing else, and deletes nothing.
With no paths, it takes the whole project: the nearest package.json and all below it.

Options:
  -n, --dry-run    Show the changes, and make none`,

  async run(args) {
    const options = { "dry-run": { type: "boolean", short: "n" } } as const;
    const { values, positionals } = parseArgs({ args, options, allowPositionals: true });
    const chosen = positionals.length > 0 ? positionals.map(checkPath) : [loadProject(".").root];
    const projects = await survey(chosen);

    const byScript = new Map<Script, Move[]>();
    for (const move of projects.flatMap(({ moves }) => moves)) {
      byScript.set(move.script, [...(byScript.get(move.script) ?? []), move]);
    }
    let failed = false;
    for (const [script, moves] of byScript) {
      try {
        if (values["dry-run"]) console.log(showMoves(script, moves));
        else applyMoves(script, moves);
      } catch (error) {
        console.error(`Cannot write ${displayPath(script.path)}: ${(error as Error).message}`);
        byScript.delete(script);
        failed = true;
      }
    }

    const moved = `${count([...byScript.values()].flat().length, "import")} in ${count(byScript.size, "file")}`;
    if (byScript.size === 0) console.log("No import of protoc-gen-es's output was moved.");
    else console.log(values["dry-run"] ? `Would move ${moved}. Nothing was changed.` : `Moved ${moved}.`);
    for (const progress of projects) {
      const where = projects.length > 1 ? ` in ${displayPath(progress.project.root)}` : "";
      printSteps(`Left to do${where}:`, listToDo(progress, !!values["dry-run"]));
    }
    return failed ? 1 : 0;
  },
};

function checkPath(input: string): string {
  const path = realPath(resolve(input));
  if (!isFile(path) && !isFolder(path)) throw new UsageError(`There is no file or folder "${input}".`);
  if (isFile(path) && !mayImport(path)) throw new UsageError(`"${input}" is no script. Name the code that imports it.`);
  if (installedAs(path)) throw new UsageError(`"${input}" is in node_modules, which an install wipes.`);
  return path;
}

function printSteps(heading: string, steps: Step[]): void {
  if (steps.length > 0) console.log(`\n${heading}`);
  for (const [index, { text, places = [] }] of steps.entries()) {
    const lines = [...text.split("\n"), ...places.map((place) => `  ${place}`)];
    console.log(`\n${index + 1}. ${lines.join("\n   ")}`);
  }
}
