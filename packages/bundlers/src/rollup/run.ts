import type { Rolldown } from "vite";
import { memoize } from "../../../compiler/src/index.ts";
import { createOptimizer, type Host, type Link, mayExport, type Optimizer } from "../../../optimizer/src/index.ts";
import { createSchemaFinder } from "../schema-of.ts";
import type { Session } from "../session.ts";
import { type GraphWatch, watchGraph } from "./whole-graph.ts";

/** What a bundler's settings say about one build. */
export interface Build {
  session(): Session;
  /** False for one that is known not to be a whole program. */
  mayBeClosed: boolean;
  /** Whether `import.meta.env.DEV` is false. */
  dropsDevCode: boolean;
  hasSourceMaps: boolean;
  hasTypes?: Host["hasTypes"];
  info(text: string): void;
  warn(text: string): void;
}

/** The optimizer's work in one build. */
export interface Run {
  build: Build;
  optimizer: Optimizer;
  graph: GraphWatch;
  /** Starts with the first late module. It gives nothing if the whole build could not be seen. */
  link(): Promise<Link | undefined>;
  linked?: Link;
}

/** Marks the optimizer's own resolving, of imports that the bundler has met already. */
export const ownResolving = "protolane:optimize";

export function startRun(context: Rolldown.PluginContext, build: Build): Run {
  const { session, mayBeClosed, dropsDevCode, hasTypes, warn } = build;
  const resolverOf = memoize((importer) =>
    memoize(async (specifier) => {
      const module = await context.resolve(specifier, importer, { custom: { [ownResolving]: true } }).catch(() => null);
      return module ? { id: module.id, external: !!module.external } : undefined;
    }),
  );
  const host: Host = {
    dropsDevCode,
    hasTypes,
    resolve: (specifier, importer) => resolverOf(importer)(specifier),
    schemaOf: createSchemaFinder(session),
  };

  async function link(): Promise<Link | undefined> {
    const graph = await run.graph.whole();
    if (!graph) {
      warn(
        "The build is not optimized, because it stood still while the optimizer waited for its modules. Another plugin may be waiting too. optimize: false skips the wait.",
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
    build,
    optimizer: createOptimizer(host, mayBeClosed),
    graph: watchGraph(context, host),
    link: () => (linking ??= link()),
  };
  return run;
}
