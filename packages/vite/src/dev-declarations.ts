import { resolve } from "node:path";
import { normalizePath, type ViteDevServer } from "vite";
import { type Batch, isProto, syncDeclarations } from "../../compiler/src/index.ts";
import type { FileEvent } from "./dev-loop.ts";
import type { Session } from "./session.ts";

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
    const latest: Batch["failures"] = [];
    // The change may have mended another file's mistake.
    for await (const batch of session.compiler.compileAll([path, ...failures.map((failure) => failure.path)])) {
      for (const schema of batch.schemas) session.declarations().write(schema);
      latest.push(...batch.failures);
    }
    report(latest);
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
