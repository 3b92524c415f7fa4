import { fileURLToPath } from "node:url";
import type { UnpluginContextMeta, UnpluginOptions } from "unplugin";
import type { Compiler, LoaderContext } from "webpack";
import { googleImport, nodeModulesFolders } from "../../../compiler/src/index.ts";
import { type Builder, createBuilder } from "../builder.ts";
import { anyExports } from "../fail-once.ts";
import { protoId, protoPathOf } from "../ids.ts";
import type { PluginOptions } from "../options.ts";
import { escapeOwnLoader } from "./escape-hash.ts";
import { applyOptimizer } from "./optimize.ts";

/** The plugin for one compiler of webpack's, or of Rspack's, which has the same hooks. */
export function webpackPlugin(options: PluginOptions, meta: UnpluginContextMeta): UnpluginOptions {
  const { compiler } = (meta as never)[meta.framework] as { compiler: Compiler };
  const builder = createBuilder(compiler.options.context ?? process.cwd(), options);
  const { optimize = compiler.options.mode !== "development" } = options;

  function apply(): void {
    if (meta.framework === "rspack") escapeOwnLoader(compiler);
    // unplugin's `buildStart` would run beside the first modules, and not before them.
    for (const hook of [compiler.hooks.run, compiler.hooks.watchRun]) hook.tapPromise("protolane", builder.start);
    // A .proto file outside the project may have no node_modules above it.
    const resolve = { modules: [...nodeModulesFolders(builder.root), "node_modules"] };
    compiler.options.module.rules.push(
      { test: /\.proto$/i, resolve },
      { test: /\.proto$/i, resourceQuery: /^$/, dependency: { not: "url" }, sideEffects: false },
    );
    // Right after unplugin's rule, which would make a script of `new URL("a.proto", …)`, so that the app's rules still win.
    compiler.options.module.rules.splice(1, 0, { test: /\.proto$/i, dependency: "url", type: "asset/resource" });
    const { cache } = compiler.options;
    // A cache on disk must not outlive the options that its modules were compiled with.
    if (cache && cache.type !== "memory") cache.version = `${cache.version ?? ""}${JSON.stringify(options)}`;
    resolveNames(compiler, builder);
    compiler.hooks.thisCompilation.tap("protolane", (compilation) => {
      compilation.hooks.processAssets.tap("protolane", () => {
        const { WebpackError } = compiler.webpack;
        for (const text of builder.takeWarnings()) compilation.warnings.push(new WebpackError(`[protolane] ${text}`));
      });
    });
    if (optimize) applyOptimizer(compiler, builder, optimize === "explain");
  }

  return {
    name: "protolane",
    webpack: apply,
    rspack: apply,
    load: {
      filter: { id: protoId },
      handler(id) {
        const native = this.getNativeBuildContext?.();
        const { loaderContext } = native as { loaderContext: LoaderContext<unknown> };
        const isOurs = protoPathOf(id) && !loaderContext._module?.type.startsWith("asset");
        return isOurs ? load(loaderContext, builder, !!optimize) : undefined;
      },
    },
  };
}

async function load(context: LoaderContext<unknown>, builder: Builder, optimized: boolean): Promise<string> {
  const { files, missing } = builder.inputsOf(context.resourcePath);
  for (const file of files) context.addDependency(file);
  for (const file of missing) context.addMissingDependency(file);
  // A cache on disk ends with this release of protolane.
  context.addBuildDependency(fileURLToPath(import.meta.url));
  try {
    return await builder.load(context.resourcePath, { optimized, wrapsLiterals: true });
  } catch (error) {
    context.cacheable(false);
    return builder.failOnce(error, anyExports).catch(({ message }: Error) => {
      // The message has the place and a code frame. Where in protolane the mistake was noticed is of no use.
      context.emitError(Object.assign(new Error(message), { hideStack: true, stack: "" }));
      return `throw new Error(${JSON.stringify(message)}); ${anyExports}`;
    });
  }
}

/** Declares what is imported by name, and finds Google's files where no alias or package has them. */
function resolveNames(compiler: Compiler, builder: Builder): void {
  compiler.hooks.normalModuleFactory.tap("protolane", (factory) => {
    factory.hooks.beforeResolve.tapPromise("protolane", async (data) => {
      const { request, context, contextInfo } = data;
      if (!protoId.test(request)) return;
      await builder.declare(request, contextInfo.issuer);
      if (!googleImport.test(request)) return;
      const found = await new Promise((resolve) =>
        factory.getResolver("normal", {}).resolve({}, context, request, {}, (_, path) => resolve(path)),
      );
      if (!found) data.request = builder.findGoogleFile(request) ?? request;
    });
  });
}
