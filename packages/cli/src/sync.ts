import { parseArgs } from "node:util";
import {
  createCompiler,
  createDeclarationWriter,
  displayPath,
  isFolder,
  listHome,
  loadProject,
  type Project,
  syncDeclarations,
  type Tree,
  usesProtolane,
} from "../../compiler/src/index.ts";
import { type Command, UsageError } from "./command.ts";
import { count, createProgress, printProblems } from "./report.ts";

export const command: Command = {
  help: `Usage: protolane sync [folder]

Writes the declarations of every .proto file that the project has or imports, and removes
those whose file is gone. Run it before tsc in a fresh clone. The Vite plugin does the same as it runs.
Outside the project's repository it writes only for the files that the app imports.

The project is the nearest package.json at or above the folder, which defaults to the current one.
Options are read from "protolane" in that package.json.`,

  async run(args) {
    const [folder = ".", extra] = parseArgs({ args, allowPositionals: true }).positionals;
    if (extra !== undefined || !isFolder(folder))
      throw new UsageError(`"${extra ?? folder}" is not a project's folder.`);
    const project = loadProject(folder);
    const tree = listHome(project);
    // A monorepo's root that only holds projects would write their shared declarations with options that none of them has.
    const onlyHolds = !usesProtolane(project.root) && tree.projects.length > 0;
    return (await (onlyHolds ? syncEach(tree.projects, project.root) : sync(project, tree, project.root))) ? 0 : 1;
  },
};

async function syncEach(folders: string[], outermost: string): Promise<boolean> {
  let succeeded = true;
  for (const folder of folders) {
    const project = loadProject(folder);
    succeeded = (await sync(project, listHome(project), outermost)) && succeeded;
  }
  return succeeded;
}

async function sync(project: Project, tree: Tree, outermost: string): Promise<boolean> {
  const where = project.root === outermost ? "" : `${displayPath(project.root)}: `;
  const errors: Error[] = [];
  const writer = createDeclarationWriter(project, (error) => errors.push(error));
  const result = await syncDeclarations(createCompiler(project), writer, tree, createProgress("Compiled"));
  const { total, failures, skipped, removed } = result;

  printProblems(result);
  for (const { message } of errors) console.error(message);
  const written = [...writer.outputs].filter(([path, changed]) => changed && !path.endsWith(".map"));
  const summary = [
    count(total, ".proto file"),
    writer.layout.enabled ? `${count(written.length, "declaration")} written` : "declarations are turned off",
    removed.length > 0 && `${count(removed.length, "stale file")} removed`,
    skipped.length > 0 && `${skipped.length} skipped`,
    failures.length + errors.length > 0 && `${failures.length + errors.length} failed`,
  ];
  console.log(`${where}${summary.filter(Boolean).join(", ")}.`);

  return (await syncEach(tree.projects, outermost)) && failures.length + errors.length === 0;
}
