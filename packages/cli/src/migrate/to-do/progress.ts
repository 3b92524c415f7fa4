import type { Project } from "../../../../compiler/src/index.ts";
import type { Move, Stay } from "../moves.ts";
import type { Script } from "../script.ts";

/** One project's share of a run. */
export interface Progress {
  project: Project;
  scripts: Script[];
  moves: Move[];
  stays: Stay[];
  /** Whether it has scripts with generated imports that the run was not asked to move. */
  isPartial: boolean;
  /** Whether the run was asked to move a path, be that in this project or not. */
  isChosen(path: string): boolean;
}

/** Something to do, and the places in which to do it. */
export interface Step {
  text: string;
  places?: string[];
}
