import type { Environment, Plugin, Rolldown } from "vite";
import { explain, faintSign, lateId, plainSign } from "../../../optimizer/src/index.ts";
import type { SessionOf } from "../session.ts";
import { type Run, startRun } from "./run.ts";

export type Optimize = boolean | "explain";

/** With `preserveModules`, each late module would become a file. */
const applyToEnvironment: Plugin["applyToEnvironment"] = ({ config }) =>
  ![config.build.rollupOptions.output].flat().some((output) => output?.preserveModules);

/** Compiles an app's calls of protobuf-es in `vite build`. docs/architecture.md says how. */
export function optimizePlugins(sessionOf: SessionOf, optimize: Optimize = true): Plugin[] {
  if (typeof optimize !== "boolean" && optimize !== "explain") {
    throw new TypeError(`The option "optimize" must be true, false or "explain", not ${JSON.stringify(optimize)}.`);
  }
  if (!optimize) return [];
  const runs = new WeakMap<Environment, Run>();
  const runOf = (context: { environment: Environment }): Run => runs.get(context.environment) as Run;
  /** In watch mode, the modules that a build has read. Rollup would not show them to the next one. */
  const readBefore = new Set<string>();
  let builds = 0;

  async function transform(this: Rolldown.PluginContext, code: string, id: string): Promise<Rolldown.TransformResult> {
    const rewritten = await runOf(this).optimizer.transform(code, id);
    return (
      rewritten && {
        code: rewritten.code,
        map: this.environment.config.build.sourcemap ? rewritten.map().toString() : null,
      }
    );
  }

  const lateModules: Plugin = {
    name: "protolane:optimize",
    apply: "build",
    applyToEnvironment,
    enforce: "pre",

    buildStart() {
      builds++;
      runs.set(this.environment, startRun(this, sessionOf(this.environment.config)));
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
      const { linked } = runOf(this);
      const chunks = Object.values(bundle).filter((file) => file.type === "chunk");
      const withSchemas = chunks.filter(({ moduleIds }) => moduleIds.some((id) => /\.proto|@bufbuild/i.test(id)));
      const output = {
        includes: (text: string) => withSchemas.some(({ code }) => code.includes(text)),
        hasModule: (id: string) => chunks.some(({ modules }) => modules[id]?.renderedLength > 0),
      };
      const text = linked && explain(linked, output, optimize === "explain");
      if (text) this.environment.config.logger.info(`[protolane] ${text}`);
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
      apply: "build",
      applyToEnvironment,
      enforce: "post",
      transform: { order: "post", filter: { code: plainSign }, handler: transform },
    },
    {
      name: "protolane:optimize-relayed-calls",
      apply: "build",
      applyToEnvironment,
      enforce: "post",
      transform: {
        order: "post",
        filter: { id: { exclude: [/node_modules/, /\.proto$/] }, code: { include: faintSign, exclude: plainSign } },
        handler: transform,
      },
    },
  ];
}
