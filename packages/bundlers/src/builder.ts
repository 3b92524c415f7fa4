import { join, resolve } from "node:path";
import { ancestors, type Form, isFile, isFolder, memoize } from "../../compiler/src/index.ts";
import { declareAppImports, declareImportsOf, folderToDeclare } from "./app-imports.ts";
import { createFailOnce, type FailOnce } from "./fail-once.ts";
import type { PluginOptions } from "./options.ts";
import { createSession, type Session } from "./session.ts";

/** A session as a bundler uses it: in one build, or in one after another. */
export interface Builder {
  root: string;
  /** Throws if the project's options have a mistake. */
  session(): Session;
  /** Begins a build, which looks at the disk anew. A mistake waits for `load`, so that a watcher outlives it. */
  start(): Promise<void>;
  load(path: string, form: Form): Promise<string>;
  /** Makes one message of the build's missing imports. */
  failOnce: FailOnce;
  /** What to watch for a .proto file, whether or not it compiles. */
  inputsOf(path: string): { files: string[]; missing: string[] };
  /** To call for an import of a .proto file, which may be by a name that TypeScript has to be told. */
  declare(specifier: string, importer: string | undefined): Promise<void>;
  findGoogleFile(specifier: string): string | undefined;
  /** Gives the warnings that have come up since the last call. */
  takeWarnings(): string[];
}

interface Build {
  session: Session;
  failOnce: FailOnce;
  declareFolder(folder: string): Promise<void>;
}

const configNames = ["package.json", "buf.yaml", "buf.work.yaml", "buf.lock", "go.mod", "go.work"];

/** `folder` is the bundler's working folder. */
export function createBuilder(folder: string, { root: given = ".", optimize: _, ...options }: PluginOptions): Builder {
  const root = resolve(folder, given);
  if (!isFolder(root)) throw new Error(`The option "root" names "${given}", but there is no folder ${root}.`);
  const warnings: string[] = [];
  let session: Session | undefined;
  let build: Build | undefined;

  /** It fails anew for each caller while the options have a mistake. */
  function current(): Build {
    if (build) return build;
    session?.refresh(true);
    session ??= createSession(root, options, (text) => warnings.push(text));
    const declareFolder = memoize((folder) => declareImportsOf(folder, session as Session));
    build = { session, failOnce: createFailOnce(session), declareFolder };
    return build;
  }

  function ifSound(): Build | undefined {
    try {
      return current();
    } catch {
      return undefined;
    }
  }

  return {
    root,
    session: () => current().session,
    async start() {
      const isFirst = !session;
      build = undefined;
      if (isFirst && ifSound()) await declareAppImports(current().session);
    },
    load: async (path, form) => current().session.load(path, form),
    failOnce: (error, standIn) => ifSound()?.failOnce(error, standIn) ?? Promise.reject(error),
    inputsOf(path) {
      const { files, missing } = ifSound()?.session.compiler.inputsOf(path) ?? { files: [path], missing: [] };
      const folders = new Set([...ancestors(root), ...ancestors(resolve(path, ".."))]);
      const configs = [...folders].flatMap((above) => configNames.map((name) => join(above, name)));
      return { files: [...files, ...configs.filter(isFile)], missing };
    },
    async declare(specifier, importer) {
      const folder = folderToDeclare(specifier, importer);
      if (folder) await ifSound()?.declareFolder(folder);
    },
    findGoogleFile: (specifier) => ifSound()?.session.compiler.findGoogleFile(specifier),
    takeWarnings() {
      session?.announce();
      return warnings.splice(0);
    },
  };
}
