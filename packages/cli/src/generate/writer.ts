import {
  displayPath,
  type Emitted,
  generateFiles,
  isFile,
  isOutput,
  removeOutput,
  replacedSource,
  type Schema,
  walk,
  writeOutput,
} from "../../../compiler/src/index.ts";
import { count, createProgress } from "../report.ts";
import type { Job } from "./job.ts";

export interface Writer {
  /** Brings the folder up to date, and counts the files that this wrote or removed. */
  write(schemas: Schema[], root: string): { summary: string; changed: number };
  /** Each file that it has put there, with the path of its .proto file. */
  readonly outputs: ReadonlyMap<string, string>;
}

export function createWriter({ named, out }: Job, emitted?: Emitted): Writer {
  const outputs = new Map<string, string>();

  /** With paths, other runs may share the folder. Then only what this one wrote goes, if its source is gone or has moved. */
  function findStale(current: Map<string, string>): string[] {
    const sources = new Set(current.values());
    const candidates =
      named.length === 0
        ? walk(out).filter(isOutput)
        : [...outputs].filter(([, source]) => sources.has(source) || !isFile(source)).map(([path]) => path);
    return candidates.filter((path) => !current.has(path));
  }

  return {
    outputs,
    write(schemas, root) {
      const current = new Map<string, string>();
      const progress = createProgress("Wrote");
      let changed = 0;
      for (const file of generateFiles(schemas, root, out, emitted)) {
        const other = named.length > 0 && !outputs.has(file.path) && replacedSource(file, root);
        if (other) {
          throw new Error(`${displayPath(file.path)} is the module of ${other}. Generate both files in one run.`);
        }
        if (writeOutput(file.path, file.text) !== "unchanged") changed++;
        outputs.set(file.path, file.source);
        progress(current.set(file.path, file.source).size, file.total);
      }
      for (const path of findStale(current)) {
        outputs.delete(path);
        if (removeOutput(path)) changed++;
      }
      return { summary: `${count(current.size / 2, "module")} in ${displayPath(out)}.`, changed };
    },
  };
}
