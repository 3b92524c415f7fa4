import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve } from "node:path";
import { ancestors, displayPath, isFile, realPath } from "../files.ts";
import { decodeText } from "../source/decode-text.ts";
import { bufModulesFolder } from "./shared-files.ts";

export interface BufWorkspace {
  /** The folders of its modules. */
  roots: string[];
  /** Its modules in Buf's registry, each with the folder whose buf.yaml asks for it. */
  deps: BufDependency[];
  /** The folders that its modules leave out. */
  excludes: string[];
}

export interface BufDependency {
  /** Such as `buf.build/acme/pay`. */
  name: string;
  folder: string;
  /** Known if a buf.lock pins it. */
  commit?: string;
}

interface BufConfig {
  modules?: { path?: string; excludes?: string[] }[];
  directories?: string[];
  build?: { roots?: string[]; excludes?: string[] };
  deps?: string[];
}

interface BufLock {
  /** Version 2 has `name`, and version 1 its three parts. */
  deps?: { name?: string; remote?: string; owner?: string; repository?: string; commit?: string }[];
}

/** What the buf.yaml and buf.work.yaml files at and above a folder say, nearest first. */
export function readBufWorkspace(folder: string): BufWorkspace {
  const workspace: BufWorkspace = { roots: [], deps: [], excludes: [] };
  for (const above of ancestors(folder)) {
    for (const file of [join(above, "buf.yaml"), join(above, "buf.work.yaml")].filter(isFile)) {
      readYaml(file, (config: BufConfig) => {
        const modules = config.modules?.map(({ path = "." }) => path) ?? config.directories ?? config.build?.roots;
        workspace.roots.push(...(modules ?? ["."]).map((path) => realPath(resolve(above, `${path}`))));
        workspace.deps.push(...(config.deps ?? []).map((name) => ({ name: `${name}`, folder: above })));
        const excludes = [...(config.modules ?? []), config.build].flatMap((part) => part?.excludes ?? []);
        workspace.excludes.push(...excludes.map((path) => resolve(above, `${path}`)));
      });
    }
  }
  return workspace;
}

/** The modules that a folder's buf.lock pins, with those that they need in turn. */
export function readBufLock(folder: string): BufDependency[] {
  const file = join(folder, "buf.lock");
  if (!isFile(file)) return [];
  const read = ({ deps }: BufLock): BufDependency[] =>
    (Array.isArray(deps) ? deps : []).map(({ name, remote, owner, repository, commit }) => ({
      name: `${name ?? [remote, owner, repository].join("/")}`,
      folder,
      commit: `${commit}`.replaceAll("-", ""),
    }));
  // Everything stays a string, or a commit of digits would become a number.
  return readYaml(file, read, "failsafe");
}

/** The import root of a pinned module, if buf has downloaded all of it. */
export function cachedRoot({ name, commit = "" }: BufDependency): string | undefined {
  const parts = [...name.split("/"), commit];
  if (parts.length !== 4 || !parts.every((part) => /^\w[\w.:-]*$/.test(part))) return undefined;
  const places = ["b5", "shake256"].map((digest) => join(bufModulesFolder(), digest, ...parts));
  // buf writes this file last.
  const complete = places.find((place) => isFile(join(place, "module.yaml")));
  return complete && join(complete, "files");
}

function readYaml<Content, Result>(file: string, read: (content: Content) => Result, schema = "core"): Result {
  // Loaded on demand: it takes longer to load than a small file takes to compile, and most projects have no buf.yaml.
  const yaml: typeof import("yaml") = createRequire(import.meta.url)("yaml");
  try {
    return read(yaml.parse(decodeText(readFileSync(file)).text, { schema }) ?? {});
  } catch (error) {
    throw new Error(`Cannot read the modules of ${displayPath(file)}: ${(error as Error).message}`);
  }
}
