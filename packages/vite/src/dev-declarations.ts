import { resolve } from "node:path";
import { normalizePath, type ViteDevServer } from "vite";
import {
  type Batch,
  gatherSchemas,
  isProto,
  mergeErrors,
  type Schema,
  syncDeclarations,
} from "../../compiler/src/index.ts";
import type { Session } from "./session.ts";

export type FileEvent = "create" | "update" | "delete";

export interface DeclarationUpdater {
  /** To call when a file has changed. */
  updateDeclarations(file: string, event: FileEvent): void;
  /** Prints the session's notice once modules have stopped loading, and the project's files are all compiled. */
  announceSoon(): void;
}

const QUIET_MS = 500;

/**
 * Declares the project's .proto files in the background, so that an editor knows their types before any page has
 * imported them.
 */
export function createDeclarationUpdater(
  server: ViteDevServer,
  session: Session,
  isServed: (path: string) => boolean,
): DeclarationUpdater {
  const { logger, mode } = server.config;
  const warn = (error: Error): void => logger.warn(`[protolane] ${error.message}`, { timestamp: true });
  let failures: Batch["failures"] = [];
  let queue = Promise.resolve();
  let syncIsQueued = false;
  let quiet: NodeJS.Timeout | undefined;

  function report(latest: Batch): void {
    const known = new Set(failures.map(({ error }) => error.message));
    failures = latest.failures;
    // When an open page asks for the module, Vite prints the mistake itself.
    const isShown = (path: string): boolean => isServed(normalizePath(path)) && server.ws.clients.size > 0;
    const fresh = failures.filter(({ path, error }) => !isShown(path) && !known.has(error.message));
    mergeErrors(fresh.map(({ error }) => error)).forEach(warn);
    session.announce(latest.schemas);
  }

  function syncAll(): void {
    // A test run has no editor to serve, and declares only what it imports.
    if (syncIsQueued || mode === "test" || !session.declarations().layout.enabled) return;
    syncIsQueued = true;
    enqueue(async () => {
      syncIsQueued = false;
      const { schemas, failures, skipped } = await syncDeclarations(session.compiler, session.declarations());
      report({ schemas, failures: [...failures, ...skipped] });
    });
  }

  async function syncOne(path: string): Promise<void> {
    // The change may have mended another file's mistake.
    const paths = [path, ...failures.map((failure) => failure.path)];
    const onSchema = (schema: Schema): void => session.declarations().writeUnasked(schema);
    report(await gatherSchemas(session.compiler, paths, { onSchema }));
  }

  function enqueue(task: () => Promise<void>): void {
    queue = queue.then(task).catch(warn);
  }

  syncAll();
  return {
    updateDeclarations(file, event) {
      const writer = session.declarations();
      if (isProto(file) && event === "delete" && writer.owns(resolve(file))) writer.remove(resolve(file));
      if (isProto(file) && event === "update") enqueue(() => syncOne(file));
      else syncAll();
    },
    announceSoon() {
      clearTimeout(quiet);
      quiet = setTimeout(() => enqueue(async () => session.announce()), QUIET_MS).unref();
    },
  };
}
