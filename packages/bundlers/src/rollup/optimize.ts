import type { Rolldown } from "vite";
import { explain, faintSign, lateId, type Optimize, plainSign } from "../../../optimizer/src/index.ts";
import { type Build, type Run, startRun } from "./run.ts";

/** How to tell apart the builds that share a plugin, and what their settings are. */
export interface Builds {
  keyOf(context: Rolldown.PluginContext): object;
  describe(context: Rolldown.PluginContext, options: Rolldown.NormalizedInputOptions): Build;
}

/**
 * The optimizer, for bundlers with Rollup's hooks. The first plugin is to run before all others, and the rest after them.
 * docs/architecture.md says how they work.
 */
export function optimizerPlugins({ keyOf, describe }: Builds, optimize: Optimize): Rolldown.Plugin[] {
  const runs = new WeakMap<object, Run>();
  const runOf = (context: Rolldown.PluginContext): Run => runs.get(keyOf(context)) as Run;
  /** In watch mode, the modules that a build has read. Rollup would not show them to the next one. */
  const readBefore = new Set<string>();
  let builds = 0;

  async function transform(this: Rolldown.PluginContext, code: string, id: string): Promise<Rolldown.TransformResult> {
    const rewritten = await runOf(this).optimizer.transform(code, id);
    return (
      rewritten && {
        code: rewritten.code,
        map: runOf(this).build.hasSourceMaps ? rewritten.map().toString() : null,
      }
    );
  }

  const lateModules: Rolldown.Plugin = {
    name: "protolane:optimize",

    buildStart(options) {
      builds++;
      runs.set(keyOf(this), startRun(this, describe(this, options)));
    },

    resolveId: {
      order: "pre",
      filter: { id: [lateId, /connect-error\.js$/, /^@bufbuild\/protobuf$/] },
      handler(specifier, importer = "") {
        const id = runOf(this)?.optimizer.resolve(specifier, importer);
        return id && { id, moduleSideEffects: false };
      },
    },

    // Its code comes in `transform`, since Rollup runs only so many `load` hooks at once.
    load: { filter: { id: lateId }, handler: (id) => (lateId.test(id) ? `// Build ${builds}` : undefined) },

    transform: {
      filter: { id: lateId },
      async handler(_, id) {
        if (!lateId.test(id)) return;
        const { optimizer, link } = runOf(this);
        return { code: optimizer.load(id, await link()), map: { mappings: "" } };
      },
    },

    moduleParsed(info) {
      runOf(this).graph.add(info);
    },

    buildEnd() {
      for (const id of runOf(this)?.optimizer.read() ?? []) readBefore.add(id);
    },

    generateBundle(_, bundle) {
      const { linked, build } = runOf(this);
      const chunks = Object.values(bundle).filter((file) => file.type === "chunk");
      const withSchemas = chunks.filter(({ moduleIds }) => moduleIds.some((id) => /\.proto|@bufbuild/i.test(id)));
      const output = {
        includes: (text: string) => withSchemas.some(({ code }) => code.includes(text)),
        hasModule: (id: string) => chunks.some(({ modules }) => modules[id]?.renderedLength > 0),
      };
      const text = linked && explain(linked, output, optimize === "explain");
      if (text) build.info(text);
    },
  };

  // Only Rollup has this hook. A module that it takes from its cache would wait for its late modules, and they for it.
  const shouldTransformCachedModule = ({
    id,
    resolvedSources,
  }: {
    id: string;
    resolvedSources: Record<string, { id: string }>;
  }): true | null =>
    readBefore.has(id) || Object.values(resolvedSources).some((source) => lateId.test(source.id)) || null;

  return [
    Object.assign(lateModules, { shouldTransformCachedModule }),
    {
      name: "protolane:optimize-calls",
      transform: { order: "post", filter: { code: plainSign }, handler: transform },
    },
    {
      name: "protolane:optimize-relayed-calls",
      transform: {
        order: "post",
        filter: { id: { exclude: [/node_modules/, /\.proto$/] }, code: { include: faintSign, exclude: plainSign } },
        handler: transform,
      },
    },
  ];
}
