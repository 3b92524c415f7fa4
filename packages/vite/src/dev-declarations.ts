import { resolve } from "node:path";
import { normalizePath, type ViteDevServer } from "vite";
import { type Batch, gatherSchemas, isProto, type Schema, syncDeclarations } from "../../compiler/src/index.ts";
import type { Session } from "./session.ts";

export type FileEvent = "create" | "update" | "delete";

/**
 * Declares the project's .proto files in the background, so that an editor knows their types before any page has
 * imported them. Gives the function to call when a file has changed.
 */
export function createDeclarationUpdater(
  server: ViteDevServer,
  session: Session,
  isServed: (path: string) => boolean,
): (file: string, event: FileEvent) => void {
  const { logger, mode } = server.config;
  const warn = (error: Error): void => logger.warn(`[protolane] ${error.message}`, { timestamp: true });
  let failures: Batch["failures"] = [];
  let queue = Promise.resolve();
  let syncIsQueued = false;

  function report(latest: Batch["failures"]): void {
    const known = new Set(failures.map(({ error }) => error.message));
    failures = latest;
    for (const { path, error } of failures) {
      // When an open page asks for the module, Vite prints the mistake itself.
      const isShown = isServed(normalizePath(path)) && server.ws.clients.size > 0;
      if (!isShown && !known.has(error.message)) warn(error);
      known.add(error.message);
    }
  }

  function syncAll(): void {
    // A test run has no editor to serve, and declares only what it imports.
    if (syncIsQueued || mode === "test" || !session.declarations().layout.enabled) return;
    syncIsQueued = true;
    enqueue(async () => {
      syncIsQueued = false;
      report((await syncDeclarations(session.compiler, session.declarations())).failures);
    });
  }

  async function syncOne(path: string): Promise<void> {
    // The change may have mended another file's mistake.
    const paths = [path, ...failures.map((failure) => failure.path)];
    const onSchema = (schema: Schema): void => session.declarations().write(schema);
    report((await gatherSchemas(session.compiler, paths, { onSchema })).failures);
  }

  function enqueue(task: () => Promise<void>): void {
    queue = queue.then(task).catch(warn);
  }

  syncAll();
  return (file, event) => {
    if (isProto(file) && event === "delete") session.declarations().remove(resolve(file));
    if (isProto(file) && event === "update") enqueue(() => syncOne(file));
    else syncAll();
  };
}
