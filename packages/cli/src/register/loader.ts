// What the import hook does in every runtime. It always runs on a thread other than the app's.
import { writeSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import {
  type Compiler,
  createCompiler,
  createNotice,
  emitModule,
  installedAs,
  loadProject,
  warningsOf,
} from "../../../compiler/src/index.ts";

const require = createRequire(import.meta.url);
const notice = createNotice();
const loaded = new Set<string>();
let created: Compiler | undefined;

const compiler = (): Compiler => (created ??= createCompiler(loadProject(".")));

/** Bun takes the escapes in a file URL for a part of the name. */
const specifierOf = (path: string): string => (process.versions.bun ? path : pathToFileURL(path).href);

/** The path of the file that an app means by a name such as `google/rpc/status.proto`. */
export function findGoogleFile(specifier: string): string | undefined {
  return compiler().findGoogleFile(specifier);
}

/** Those among a file and all that it imports which a person may edit, whether or not it compiles. */
export function sourcesOf(path: string): string[] {
  return compiler()
    .inputsOf(path)
    .files.filter((file) => !installedAs(file));
}

export async function loadModule(path: string): Promise<string> {
  // A file that is asked for again belongs to a reload, as under `bun --hot`, and any file may have changed since.
  if (loaded.has(path)) {
    compiler().refresh(loadProject("."));
    loaded.clear();
  }
  loaded.add(path);
  const schema = await compiler().compile(path);
  notice.add([schema]);
  // Straight to the descriptor: this thread's console is lost if the program exits soon.
  for (const text of [...warningsOf(schema), notice.take()]) if (text) writeSync(2, `[protolane] ${text}\n`);
  return emitModule(schema, {
    module: (used) => specifierOf(used.path),
    // A .proto file outside the project may have no node_modules above it, so its module gets this very package.
    runtime: (entry) => specifierOf(require.resolve(entry)),
  });
}
