import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import {
  ignoredFolders,
  isFile,
  isFolder,
  isInside,
  loadProject,
  realPath,
  walk,
} from "../../../compiler/src/index.ts";
import { createDecide } from "./moves.ts";
import { mayImport, readScript } from "./script.ts";
import { createSurroundings } from "./surroundings.ts";
import { bearsOnClients } from "./to-do/clients.ts";
import type { Progress } from "./to-do/progress.ts";

/** Hidden folders that tools write. Others, such as `.storybook`, hold people's code. */
const toolFolder =
  /^\.(git|protolane|astro|cache|netlify|next|nuxt|output|svelte-kit|turbo|vercel|vite|wrangler|yarn)$/;

/** Reads the whole of each project, to know whether an import remains beyond the chosen paths. */
export async function survey(chosen: string[]): Promise<Progress[]> {
  const roots = chosen.map((path) => loadProject(isFile(path) ? dirname(path) : path).root);
  const paths = [...new Set([...roots, ...chosen])].flatMap(listScripts);
  const [surroundingsOf, decide] = [createSurroundings(), createDecide()];
  const isChosen = (path: string): boolean => chosen.some((each) => isInside(each, path));
  const projects = new Map<string, Progress>();

  for (const script of [...new Set(paths)].sort().map(readScript)) {
    if (script.mentions.length === 0 && !bearsOnClients(script)) continue;
    const around = surroundingsOf(script.path);
    const { project } = around;
    const progress = projects.get(project.root) ?? {
      project,
      scripts: [],
      moves: [],
      stays: [],
      isPartial: false,
      isChosen,
    };
    projects.set(project.root, progress);
    if (!isChosen(script.path)) {
      progress.isPartial ||= script.mentions.length > 0;
      continue;
    }
    progress.scripts.push(script);
    for (const mention of script.mentions) {
      const outcome = await decide(script, mention, around);
      if (outcome && "to" in outcome) progress.moves.push(outcome);
      else if (outcome) progress.stays.push(outcome);
    }
  }
  return [...projects.values()];
}

/** Such as a worktree in `.worktrees`. */
function isHiddenClone(folder: string): boolean {
  return [folder, dirname(folder)].some((each) => basename(each).startsWith(".")) && existsSync(join(folder, ".git"));
}

/** Without the generated modules themselves, and without links, whose targets may be anyone's. */
function listScripts(start: string): string[] {
  const ignored = isFolder(start) ? ignoredFolders(start) : undefined;
  const enters = (folder: string): boolean =>
    !ignored?.has(folder) && !toolFolder.test(basename(folder)) && !isHiddenClone(folder);
  const files = ignored ? walk(start, enters, true) : [start];
  return files.filter((path) => mayImport(path) && !/_pb(\.d)?\.\w+$/.test(path) && realPath(path) === path);
}
