import { unwatchFile, watchFile } from "node:fs";
import type { ViteDevServer } from "vite";
import { type Compiler, homeOf, installedAs, isFile, isInside } from "../../compiler/src/index.ts";

/** Vite watches its root. This gives a function that also has it watch a file's inputs elsewhere. */
export function createInputWatcher(server: ViteDevServer, compiler: Compiler): (path: string) => void {
  const { root, server: options } = server.config;
  if (options.watch === null) return () => {};
  const isElsewhere = (path: string): boolean => !isInside(root, path) && !installedAs(path);
  const watched = new Set<string>();
  const awaited = new Map<string, () => void>();

  /** Polls, because the folder may not exist either, and the nearest one that does may be a whole home folder. */
  function awaitCreation(path: string): void {
    if (awaited.has(path)) return;
    const stop = (): void => {
      unwatchFile(path, check);
      awaited.delete(path);
    };
    const check = (): void => {
      if (!isFile(path)) return;
      stop();
      server.watcher.emit("add", path);
    };
    awaited.set(path, stop);
    watchFile(path, { interval: 250, persistent: false }, check);
  }

  server.httpServer?.once("close", () => {
    for (const stop of awaited.values()) stop();
  });
  server.watcher.add(homeOf(compiler.project).include.filter(isElsewhere));

  return (path) => {
    const { files, missing } = compiler.inputsOf(path);
    for (const file of [...files, ...missing].filter(isElsewhere)) {
      if (!isFile(file)) {
        watched.delete(file);
        awaitCreation(file);
      } else if (!watched.has(file)) {
        watched.add(file);
        server.watcher.add(file);
      }
    }
  };
}
