// Bun's dev server watches only the file that it loads, and a module depends on its .proto file's imports too.
// So a module's code goes by the name of a stamp, which the .proto file only exports again.
import type { PluginBuild } from "esbuild";
import { lateId } from "../../../optimizer/src/index.ts";
import type { Builder } from "../builder.ts";
import { createStamps } from "../stamps.ts";
import { bunConfigOf } from "./bun-config.ts";
import { isModule, loadProto, protoFile } from "./load.ts";
import { resolveNames } from "./resolve.ts";

/** Only there does a build have no entry points. */
export const isBunDevServer = (build: PluginBuild): boolean => !!bunConfigOf(build) && !bunConfigOf(build)?.entrypoints;

export function serveInBun(build: PluginBuild, builder: Builder): void {
  const stamps = createStamps();
  /** The .proto files, by their stamps. */
  const sources = new Map<string, string>();

  build.onStart(builder.start);
  resolveNames(build, builder);

  build.onLoad(protoFile, (args) => {
    if (!isModule(args)) return undefined;
    const stamp = stamps.of(args.path);
    sources.set(stamp, args.path);
    return { contents: `export * from ${JSON.stringify(stamp)};`, loader: "js" };
  });

  build.onLoad({ filter: lateId }, async (args) => {
    const path = sources.get(args.path);
    if (!path) return undefined;
    // No hook tells of a build after the first.
    await builder.start();
    const { files, missing } = builder.inputsOf(path);
    stamps.watch(path, [...files, ...missing]);
    const result = await loadProto(path, build, builder, false);
    for (const text of builder.takeWarnings()) console.warn(`[protolane] ${text}`);
    return result;
  });
}
