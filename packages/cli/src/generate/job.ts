import { type Batch, isProto, listProject, type Project } from "../../../compiler/src/index.ts";
import { expandPath } from "../paths.ts";
import { count } from "../report.ts";

/** What `protolane generate` was asked for. */
export interface Job {
  /** The files and folders among the arguments. None means the whole project. */
  named: string[];
  out: string;
}

export function findSources({ named }: Job, project: Project): string[] {
  return (named.length > 0 ? named.flatMap(expandPath) : listProject(project).files).filter(isProto);
}

export function noSources({ named }: Job, project: Project): Error {
  return new Error(`There is no .proto file in ${named.join(", ") || project.root}.`);
}

export function notWritten({ failures }: Batch): Error {
  return new Error(`${count(failures.length, "file")} failed, so nothing was written.`);
}
