import { join } from "node:path";
import type { UnpluginOptions } from "unplugin";
import type { Rolldown } from "vite";
import { googleImport } from "../../../compiler/src/index.ts";
import { lateId } from "../../../optimizer/src/index.ts";
import { type Builder, createBuilder } from "../builder.ts";
import { isFederated } from "../federation.ts";
import { protoId, protoPathOf, runtimeImport } from "../ids.ts";
import { checkOptions, type PluginOptions } from "../options.ts";
import { createStamps, type Stamps } from "../stamps.ts";
import { loadModule } from "./load-module.ts";
import { type Builds, optimizerPlugins } from "./optimize.ts";
import { ownResolving } from "./run.ts";

/** The plugins for Rollup and for Rolldown, which have the same hooks. */
export function rollupPlugins(options: PluginOptions = {}): UnpluginOptions[] {
  const { optimize = true } = checkOptions(options);
  let builder: Builder;
  let stamps: Stamps | undefined;

  const compile: Rolldown.Plugin = {
    name: "protolane",

    options({ cwd }) {
      builder ??= createBuilder(cwd ?? process.cwd(), options);
    },

    // Before a plugin that checks types starts to.
    buildStart: { order: "pre", sequential: true, handler: () => builder.start() } as Rolldown.Plugin["buildStart"],

    resolveId: {
      order: "pre",
      filter: { id: [protoId, runtimeImport] },
      async handler(specifier, importer, { custom }) {
        if (runtimeImport.test(specifier)) {
          // A .proto file outside the project may have no node_modules above it.
          const isOurs = custom?.[ownResolving] || (importer && (protoPathOf(importer) || lateId.test(importer)));
          return isOurs ? this.resolve(specifier, join(builder.root, "package.json")) : null;
        }
        if (!custom?.[ownResolving]) await builder.declare(specifier, importer);
        if (!googleImport.test(specifier)) return null;
        // An alias or a package wins. Rollup's default would be to leave the import in the bundle.
        return (await this.resolve(specifier, importer, { custom })) ?? builder.findGoogleFile(specifier);
      },
    },

    load: {
      filter: { id: protoId },
      handler(id) {
        const path = protoPathOf(id);
        if (!path) return null;
        const { files, missing } = builder.inputsOf(path);
        for (const file of files) this.addWatchFile(file);
        // Rolldown does not watch for a file to appear.
        if (missing.length > 0 && this.meta.watchMode) {
          stamps ??= createStamps();
          stamps.watch(path, missing);
          this.addWatchFile(stamps.of(path));
        }
        return loadModule(builder.load(path, { optimized: !!optimize }).catch(builder.failOnce), 0);
      },
    },

    closeWatcher() {
      stamps?.close();
      stamps = undefined;
    },

    onLog: (_, log) => (isNoise(log) ? false : undefined),

    buildEnd(error) {
      if (!error) for (const text of builder.takeWarnings()) this.warn(text);
    },
  };

  const builds: Builds = {
    keyOf: () => compile,
    describe: (context, { plugins }) => ({
      session: builder.session,
      mayBeClosed: !isFederated(plugins),
      dropsDevCode: false,
      // The output's options come later.
      hasSourceMaps: true,
      hasTypes: (id) => "rolldownVersion" in context.meta && /\.[cm]?tsx?(?:\?|$)/.test(id),
      info: (text) => context.info(text),
      warn: (text) => context.warn(text),
    }),
  };
  return [compile, ...(optimize ? optimizerPlugins(builds, optimize) : [])] as UnpluginOptions[];
}

const inPeer = /node_modules[\\/](?:@bufbuild[\\/]protobuf|@connectrpc[\\/]connect)[\\/]/;

/** Rollup has dozens of warnings for the libraries that generated code imports, and an app can mend none of them. */
function isNoise({ code, id, ids = [] }: Rolldown.RolldownLog): boolean {
  if (code === "THIS_IS_UNDEFINED") return inPeer.test(id ?? "");
  if (code === "UNUSED_EXTERNAL_IMPORT") return ids.every((each) => /[\\/]protolane[\\/]dist[\\/]/.test(each));
  if (code !== "CIRCULAR_DEPENDENCY") return false;
  return ids.every((each) => inPeer.test(each)) || ids.some((each) => inPeer.test(each) && lateId.test(each));
}
