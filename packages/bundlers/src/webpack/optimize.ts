import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import type { Compilation, Compiler } from "webpack";
import { nodeModulesFolders } from "../../../compiler/src/index.ts";
import { explain, lateId, type SecondPass } from "../../../optimizer/src/index.ts";
import type { Builder } from "../builder.ts";
import { optimizeSurveyed, splitLateId } from "../surveyed.ts";
import { escapeHash } from "./escape-hash.ts";
import { type Planned, plans } from "./plans.ts";
import { editable, surveyLayers } from "./survey.ts";

const loader = escapeHash(fileURLToPath(import.meta.url).replace(/optimize\.js$/, "edit-loader.js"));

/** Once every module is built, this plans their edits, and has those that get one built again. */
export function applyOptimizer(compiler: Compiler, builder: Builder, inFull: boolean): void {
  compiler.options.module.rules.unshift(
    { test: editable, enforce: "post", loader },
    {
      resourceQuery: /^\?protolane=/,
      sideEffects: false,
      resolve: { modules: [...nodeModulesFolders(builder.root), "node_modules"] },
    },
  );

  compiler.hooks.normalModuleFactory.tap("protolane", (factory) => {
    factory.hooks.beforeResolve.tap("protolane", (data) => {
      if (!lateId.test(data.request)) return;
      const { path, kind } = splitLateId(data.request);
      data.request = `!!${loader}!${escapeHash(path)}?protolane=${kind}`;
    });
  });

  // Late, since frameworks add entries in this hook.
  compiler.hooks.finishMake.tapPromise({ name: "protolane", stage: 1_000_000 }, async (compilation) => {
    if (compilation.compiler !== compiler) return;
    const planned: Planned = new Map();
    plans.set(compilation, planned);
    const rebuild = promisify(compilation.rebuildModule.bind(compilation));
    for (const layer of surveyLayers(compilation)) {
      const pass = await optimizeSurveyed(layer, builder);
      if (!pass) continue;
      planned.set(layer.name, pass);
      const edited = [...layer.moduleOf].filter(([id]) => pass.edits.has(id));
      await Promise.all(edited.map(([, module]) => rebuild(module)));
    }
  });

  compiler.hooks.thisCompilation.tap("protolane", (compilation) => {
    const stage = compiler.webpack.Compilation.PROCESS_ASSETS_STAGE_REPORT;
    compilation.hooks.processAssets.tap({ name: "protolane", stage }, () => {
      const texts = [...(plans.get(compilation)?.values() ?? [])].map((pass) => report(compilation, pass, inFull));
      for (const text of new Set(texts)) if (text) compiler.getInfrastructureLogger("protolane").info(text);
    });
  });
}

function report(compilation: Compilation, { link }: SecondPass, inFull: boolean): string | undefined {
  const scripts = compilation.getAssets().filter(({ name }) => /\.[cm]?js(\?|$)/.test(name));
  let codes: string[] | undefined;
  function includes(text: string): boolean {
    codes ??= scripts.map(({ source }) => source.source().toString());
    return codes.some((code) => code.includes(text));
  }
  return explain(link, { includes, hasModule: () => true }, inFull);
}
