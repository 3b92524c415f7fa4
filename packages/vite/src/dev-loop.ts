import { statSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import type { DevEnvironment, EnvironmentModuleNode, ViteDevServer } from "vite";
import { isConfigFile, loadModule, protoPathOf } from "../../bundlers/src/index.ts";
import { createDeclarationUpdater, type FileEvent } from "./dev-declarations.ts";
import { createLateOverlay } from "./late-overlay.ts";
import type { Session } from "./session.ts";
import { createInputWatcher } from "./watch-inputs.ts";

/** Finds out which modules a change on disk has outdated, by compiling them again and comparing. */
export interface DevLoop {
  /** Remembers what was served for a file, and watches what that was made from. */
  track(path: string, module: Promise<{ code: string }>): Promise<void>;
  /** Makes sure that the page which asked for a module sees why it failed. */
  showOverlay(error: Error): void;
  fileChanged(file: string, event: FileEvent): Promise<void>;
  updateDeclarations(file: string, event: FileEvent): void;
  /** The modules that were outdated since the last call. */
  takeOutdated(environment: DevEnvironment): EnvironmentModuleNode[];
}

export function createDevLoop(server: ViteDevServer, session: Session): DevLoop {
  // The plugin outlives a restart of the server, and files may have changed meanwhile.
  session.refresh(true);
  /** A module's code, or its error: a new mistake, and the mending of one, both have to reach the page. */
  const served = new Map<string, string>();
  const outdated = new Map<DevEnvironment, EnvironmentModuleNode[]>();
  const showOverlay = createLateOverlay(server);
  const watchInputs = createInputWatcher(server, session.compiler);
  const { updateDeclarations, announceSoon } = createDeclarationUpdater(server, session, (path) => served.has(path));

  async function track(path: string, module: Promise<{ code: string }>): Promise<void> {
    served.set(path, await module.then(({ code }) => code, String));
    watchInputs(path);
    announceSoon();
  }

  function invalidate(path: string): void {
    for (const environment of Object.values(server.environments)) {
      const { moduleGraph } = environment;
      const modules = [...(moduleGraph.getModulesByFile(path) ?? [])].filter(({ id }) => protoPathOf(id ?? ""));
      for (const module of modules) {
        // Vite leaves this open for a module that has never compiled, and then sends no update for it.
        module.isSelfAccepting ??= false;
        moduleGraph.invalidateModule(module);
      }
      outdated.set(environment, [...new Set([...(outdated.get(environment) ?? []), ...modules])]);
    }
  }

  return {
    track,
    showOverlay,
    updateDeclarations,
    async fileChanged(file, event) {
      await untilWritten(file);
      showOverlay(undefined);
      session.refresh(isConfigFile(file));
      for (const [path, before] of [...served]) {
        await track(path, loadModule(session.load(path)));
        if (served.get(path) !== before) invalidate(path);
      }
      updateDeclarations(file, event);
    },
    takeOutdated(environment) {
      const modules = outdated.get(environment) ?? [];
      outdated.delete(environment);
      return modules;
    },
  };
}

/** Many editors save by emptying the file and then filling it, and the watcher reports only the first step. */
async function untilWritten(file: string): Promise<void> {
  for (let tries = 0; tries < 10 && statSync(file, { throwIfNoEntry: false })?.size === 0; tries++) await sleep(10);
}
