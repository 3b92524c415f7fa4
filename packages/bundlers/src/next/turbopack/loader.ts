import {
  type CompilerOptions,
  filesChangedSince,
  isFile,
  isInside,
  memoize,
  realPath,
  takeSnapshot,
} from "../../../../compiler/src/index.ts";
import { createBuilder } from "../../builder.ts";
import type { Session } from "../../session.ts";
import { type Folders, parseRequest, queryOf } from "./address.ts";
import { emitAt, emitForward } from "./modules.ts";
import { logLoad, stampOf } from "./stamp.ts";

export interface LoaderOptions {
  folders: Folders;
  compiler: CompilerOptions;
}

interface LoaderContext {
  resourcePath: string;
  resourceQuery: string;
  getOptions(): LoaderOptions;
  addDependency(path: string): void;
}

/** The declarations and the warnings are left to Next's main process, since there are several of these. */
const builderFor = memoize((json) => {
  const { folders, compiler }: LoaderOptions = JSON.parse(json);
  return createBuilder(folders.app, { ...compiler, dts: false });
});

/** A .proto file need not be UTF-8. */
export const raw = true;

export default async function load(this: LoaderContext): Promise<string> {
  const { resourcePath: file, resourceQuery: query } = this;
  const { folders } = this.getOptions();
  const builder = builderFor(JSON.stringify(this.getOptions()));
  const address = parseRequest(file, query, folders);
  const top = address.host ?? address.path;

  async function emit(): Promise<string> {
    const session = builder.session();
    if (address.google) return emitForward({ path: findGoogleFile(address.google, session) }, file, folders);
    if (query !== queryOf(address, folders)) return emitForward(address, file, folders);
    logLoad(folders.app, top);
    return emitAt(address, file, session.compiler, folders);
  }

  for (;;) {
    await builder.start();
    const { files, missing } = builder.inputsOf(top);
    const inputs = new Set([...files, ...missing, stampOf(folders.app)]);
    const before = takeSnapshot({ files: inputs, folders: new Set() });
    const result = await emit().catch((error: Error) => error);
    // Turbopack reads the inputs only after this, and would miss a save in between.
    if (filesChangedSince(before)) continue;
    // Any other would fail the module. The stamp stands in for those.
    for (const input of inputs) if (isInside(folders.root, input)) this.addDependency(input);
    if (typeof result === "string") return result;
    // Where in protolane a mistake was noticed is of no use to the person who made it.
    throw Object.assign(new Error(result.message), { stack: "" });
  }
}

/** Our alias has come before those of tsconfig.json, which are to win. */
function findGoogleFile(name: string, { compiler, declarations }: Session): string {
  const path = declarations().layout.matchPaths(name).find(isFile) ?? compiler.findGoogleFile(name);
  if (path) return realPath(path);
  throw new Error(`Cannot find ${name}. It is not one of the files that protolane ships, so add a copy.`);
}
