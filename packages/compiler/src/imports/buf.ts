import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { ancestors, displayPath, isFile, realPath } from "../files.ts";
import { decodeText } from "../source/decode-text.ts";

export interface BufWorkspace {
  /** The folders of its modules. */
  roots: string[];
  /** Its modules in Buf's registry, which are not on disk. */
  deps: string[];
  /** The folders that its modules leave out. */
  excludes: string[];
}

interface BufConfig {
  modules?: { path?: string; excludes?: string[] }[];
  directories?: string[];
  build?: { roots?: string[]; excludes?: string[] };
  deps?: string[];
}

/** What the buf.yaml and buf.work.yaml files at and above a folder say, nearest first. */
export function readBufWorkspace(folder: string): BufWorkspace {
  const workspace: BufWorkspace = { roots: [], deps: [], excludes: [] };
  for (const above of ancestors(folder)) {
    for (const file of [join(above, "buf.yaml"), join(above, "buf.work.yaml")].filter(isFile)) {
      try {
        const config = parse(file);
        const modules = config.modules?.map(({ path = "." }) => path) ?? config.directories ?? config.build?.roots;
        workspace.roots.push(...(modules ?? ["."]).map((path) => realPath(resolve(above, `${path}`))));
        workspace.deps.push(...(config.deps ?? []));
        const excludes = [...(config.modules ?? []), config.build].flatMap((part) => part?.excludes ?? []);
        workspace.excludes.push(...excludes.map((path) => resolve(above, `${path}`)));
      } catch (error) {
        throw new Error(`Cannot read the modules of ${displayPath(file)}: ${(error as Error).message}`);
      }
    }
  }
  return workspace;
}

function parse(file: string): BufConfig {
  // Loaded on demand: it takes longer to load than a small file takes to compile, and most projects have no buf.yaml.
  const yaml: typeof import("yaml") = createRequire(import.meta.url)("yaml");
  return yaml.parse(decodeText(readFileSync(file)).text) ?? {};
}
