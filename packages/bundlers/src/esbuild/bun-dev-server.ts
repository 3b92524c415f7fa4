// Bun's dev server watches only the file that it loads, and a module depends on its .proto file's imports too.
// So a module's code goes by the name of a stamp: an empty file that is written again when any of those changes.
import { mkdtempSync, realpathSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import type { PluginBuild } from "esbuild";
import { memoize } from "../../../compiler/src/index.ts";
import type { Builder } from "../builder.ts";
import { bunConfigOf } from "./bun-config.ts";
import { isModule, loadProto, protoFile } from "./load.ts";
import { resolveNames } from "./resolve.ts";

const POLL_MS = 200;

/** Only there does a build have no entry points. */
export const isBunDevServer = (build: PluginBuild): boolean => !!bunConfigOf(build) && !bunConfigOf(build)?.entrypoints;

export function serveInBun(build: PluginBuild, builder: Builder): void {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "protolane-")));
  process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
  /** The .proto files, by their stamps. */
  const sources = new Map<string, string>();
  /** By stamp, what its module was last made from. */
  const loaded = new Map<string, { inputs: string[]; state: string }>();

  const stampOf = memoize((path) => {
    const stamp = join(folder, `${sources.size}-${basename(path)}.protolane.js`);
    sources.set(stamp, path);
    writeFileSync(stamp, "");
    return stamp;
  });

  build.onStart(builder.start);
  resolveNames(build, builder);

  build.onLoad(protoFile, (args) =>
    isModule(args) ? { contents: `export * from ${JSON.stringify(stampOf(args.path))};`, loader: "js" } : undefined,
  );

  build.onLoad({ filter: /\.protolane\.js$/ }, async ({ path: stamp }) => {
    const path = sources.get(stamp);
    if (!path) return undefined;
    // No hook tells of a build after the first.
    await builder.start();
    const inputs = Object.values(builder.inputsOf(path)).flat();
    loaded.set(stamp, { inputs, state: stateOf(inputs) });
    const result = await loadProto(path, build, builder, false);
    for (const text of builder.takeWarnings()) console.warn(`[protolane] ${text}`);
    return result;
  });

  setInterval(() => {
    const look = memoize(describe);
    for (const [stamp, { inputs, state }] of loaded) {
      const now = stateOf(inputs, look);
      if (now === state) continue;
      loaded.set(stamp, { inputs, state: now });
      writeFileSync(stamp, `// ${Date.now()}`);
    }
  }, POLL_MS).unref();
}

const stateOf = (paths: string[], look = describe): string => paths.map((path) => look(path)).join();

function describe(path: string): string {
  try {
    const { mtimeMs, size } = statSync(path);
    return `${mtimeMs} ${size}`;
  } catch {
    return "missing";
  }
}
