import type { Rolldown } from "vite";
import { memoize } from "../../../compiler/src/index.ts";
import { createOptimizer, type Host, type Link, mayExport, type Optimizer } from "../../../optimizer/src/index.ts";
import { protoPathOf } from "../ids.ts";
import type { Session } from "../session.ts";
import { type GraphWatch, watchGraph } from "./whole-graph.ts";

/** One build of one environment. */
export interface Run {
  optimizer: Optimizer;
  graph: GraphWatch;
  /** Starts with the first late module. It gives nothing if the whole build could not be seen. */
  link(): Promise<Link | undefined>;
  linked?: Link;
}

/** Marks the optimizer's own resolving, of imports that the bundler has met already. */
export const ownResolving = "protolane:optimize";

export function startRun(context: Rolldown.PluginContext, session: Session): Run {
  const { config } = context.environment;
  const { lib, ssr, rollupOptions } = config.build;
  const hasExternals = [rollupOptions.external ?? []].flat().length > 0;
  const isFederated = config.plugins.some(({ name }) => /federation/i.test(name));
  const mayBeClosed = config.consumer === "client" && !lib && !ssr && !hasExternals && !isFederated;

  const resolverOf = memoize((importer) =>
    memoize(async (specifier) => {
      const module = await context.resolve(specifier, importer, { custom: { [ownResolving]: true } }).catch(() => null);
      return module ? { id: module.id, external: !!module.external } : undefined;
    }),
  );
  const host: Host = {
    dropsDevCode:
      config.env.DEV === false &&
      !Object.keys(config.define ?? {}).some((key) => /^import\.meta\.env(\.DEV)?$/.test(key)),
    resolve: (specifier, importer) => resolverOf(importer)(specifier),
    schemaOf: memoize(async (id) => {
      const path = protoPathOf(id);
      // A mistake is reported when the file loads.
      return path === undefined ? undefined : session.compiler.compile(path).catch(() => undefined);
    }),
  };

  async function link(): Promise<Link | undefined> {
    const graph = await run.graph.whole();
    if (!graph) {
      config.logger.warn(
        "[protolane] The build is not optimized, because it stood still while the optimizer waited for its modules. Another plugin may be waiting too. optimize: false skips the wait.",
      );
      return undefined;
    }
    const hasExportingEntry = [...graph.modules.values()].some(({ isEntry, code }) => isEntry && mayExport(code()));
    const isClosed = mayBeClosed && !graph.hasGaps && !hasExportingEntry;
    run.linked = await run.optimizer.link({ modules: graph.modules, isClosed });
    return run.linked;
  }

  let linking: Promise<Link | undefined> | undefined;
  const run: Run = {
    optimizer: createOptimizer(host, mayBeClosed),
    graph: watchGraph(context, host),
    link: () => (linking ??= link()),
  };
  return run;
}
