import {
  type Batch,
  findInputs,
  gatherSchemas,
  isFile,
  isProto,
  listHome,
  mergeErrors,
  syncDeclarations,
  takeSnapshot,
  untilChanged,
  type Watched,
  warningsOf,
  withImports,
} from "../../../compiler/src/index.ts";
import { listAppImports } from "../app-imports.ts";
import type { Session } from "../session.ts";
import { usesTurbopack, warn } from "./process.ts";
import type { Folders } from "./turbopack/address.ts";
import { createStampKeeper, loadedFiles, loadLogOf } from "./turbopack/stamp.ts";

/** Follows the project's .proto files for as long as `next dev` runs. An editor needs their types before any page is open. */
export async function watchProject(session: Session, folders: Folders, onChange: () => void): Promise<never> {
  const { compiler } = session;
  const keepStamp = createStampKeeper(compiler, folders);
  let watched: Watched = { files: new Set(), folders: new Set() };

  /** Gives the problems that there are to report. */
  async function update(): Promise<string[]> {
    session.refresh(true);
    onChange();
    const loaded = usesTurbopack() ? loadedFiles(folders.app).filter(isFile) : [];
    const used = [...new Set([...listAppImports(session).map(({ path }) => path), ...loaded])];
    watched = findInputs(compiler, [...used, ...listHome(compiler.project).files.filter(isProto)]);
    watched.files.add(loadLogOf(folders.app));
    if (usesTurbopack()) keepStamp(used);

    const writer = session.declarations();
    const { schemas } = await gatherSchemas(compiler, used, { onSchema: writer.write });
    const failures: Batch["failures"] = writer.layout.enabled
      ? (await syncDeclarations(compiler, writer)).failures
      : [];
    const mistakes = mergeErrors(failures.map(({ error }) => error)).map(({ message }) => message);
    // With webpack, its plugin gives the warnings.
    if (!usesTurbopack()) return mistakes;
    session.announce(schemas);
    return [...mistakes, ...withImports(schemas).flatMap(warningsOf)];
  }

  let reported: string[] = [];
  for (let state = takeSnapshot(watched); ; ) {
    const problems = await update().catch((error) => [error.message]);
    for (const text of new Set(problems)) if (!reported.includes(text)) warn(text);
    reported = problems;
    state = await untilChanged(watched, state, Infinity, { ref: false });
  }
}
