import type { Rolldown } from "vite";
import { type GraphModule, type Host, lateId, specifiersIn } from "../../../optimizer/src/index.ts";

const TICK_MS = 100;

/** How long no module may finish, in a process that is busy, before the missing ones are looked into. */
const SLOW_MS = 1000;

/** A build that does no work for this long is waiting for us, as one with a plugin that also waits for all others is. */
const STUCK_MS = 10_000;

export interface WholeGraph {
  modules: Map<string, GraphModule>;
  /** Whether a module is imported and not in the bundle. It is external, or else it has failed and so will the build. */
  hasGaps: boolean;
}

export interface GraphWatch {
  /** Takes what the hook `moduleParsed` gets. */
  add(info: Rolldown.ModuleInfo): void;
  /** Waits for every module but the late ones. It gives nothing if the build gets stuck before that. */
  whole(): Promise<WholeGraph | undefined>;
}

export function watchGraph(context: Rolldown.PluginContext, host: Host): GraphWatch {
  const modules = new Map<string, GraphModule>();
  /** The modules that are still to come, each with one that imports it. */
  const awaited = new Map<string, GraphModule | undefined>();
  const gaps = new Set<string>();
  const probed = new Set<string>();
  let onNoneAwaited: (() => void) | undefined;

  function expect(id: string, importer?: GraphModule): void {
    if (!modules.has(id) && !gaps.has(id) && !awaited.get(id) && !lateId.test(id)) awaited.set(id, importer);
  }

  function arrive(id: string): void {
    awaited.delete(id);
    if (awaited.size === 0) onNoneAwaited?.();
  }

  function giveUpOn(id: string): void {
    gaps.add(id);
    arrive(id);
  }

  function tick(): Promise<void> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, TICK_MS);
      onNoneAwaited = () => resolve(clearTimeout(timer));
    });
  }

  /** An entry has no importer to announce it. */
  function expectEntries(): void {
    for (const id of context.getModuleIds()) {
      const info = modules.has(id) ? null : context.getModuleInfo(id);
      if (info?.isEntry) expect(id);
      else if ((info as { isExternal?: boolean } | null)?.isExternal) giveUpOn(id);
    }
  }

  /**
   * Rolldown tells of neither an external module nor a failed one. Loading shows the latter, but breaks the build for
   * the former, so the import is first resolved again.
   */
  async function probe(id: string, importer: GraphModule | undefined): Promise<void> {
    if (probed.has(id)) return;
    probed.add(id);
    const specifiers = importer ? specifiersIn(importer.code()) : [];
    const found = await Promise.all(specifiers.map((specifier) => host.resolve(specifier, importer?.id as string)));
    const module = importer ? found.find((each) => each?.id === id) : { external: false };
    if (!module) return;
    if (!module.external) await context.load({ id, resolveDependencies: true }).catch(() => null);
    // Rollup calls `moduleParsed` a little after this.
    await new Promise((resolve) => setTimeout(resolve, module.external ? 0 : TICK_MS));
    if (!modules.has(id)) giveUpOn(id);
  }

  return {
    add(info) {
      const { id, isEntry } = info;
      const module = {
        id,
        isEntry,
        imports: [...info.importedIds, ...info.dynamicallyImportedIds],
        code: () => info.code ?? "",
      };
      if (!lateId.test(id)) modules.set(id, module);
      gaps.delete(id);
      for (const imported of module.imports) expect(imported, module);
      arrive(id);
    },

    async whole() {
      let [stillMs, idleMs] = [0, 0];
      for (expectEntries(); awaited.size > 0; ) {
        const [before, cpu] = [modules.size, process.cpuUsage()];
        await tick();
        const { user, system } = process.cpuUsage(cpu);
        stillMs = modules.size === before ? stillMs + TICK_MS : 0;
        if (stillMs === 0) idleMs = 0;
        else if ((user + system) / 1000 < TICK_MS / 2) idleMs += TICK_MS;
        if (idleMs > STUCK_MS) return undefined;

        const isOverdue = idleMs > 0 || stillMs > SLOW_MS;
        if (isOverdue || awaited.size === 0) expectEntries();
        if (isOverdue) for (const [id, importer] of awaited) void probe(id, importer);
      }
      return { modules: new Map(modules), hasGaps: gaps.size > 0 };
    },
  };
}
