import { readFileSync } from "node:fs";
import { basename, dirname, isAbsolute, normalize } from "node:path";
import type { OnLoadArgs, OnLoadResult, PluginBuild } from "esbuild";
import { type Edit, explain, lateId, type SecondPass } from "../../../optimizer/src/index.ts";
import type { Builder } from "../builder.ts";
import { optimizeSurveyed, toId } from "../surveyed.ts";
import { interceptLaterPlugins } from "./later-plugins.ts";
import { protoFile } from "./load.ts";
import { createSharedHooks, nameOf } from "./shared-hooks.ts";
import { loaderOf, surveyTrial } from "./survey.ts";
import { tryBuild } from "./trial.ts";

/** Plans on a trial build, and hands the real one the edited modules. `compile` adds the hooks for .proto files. */
export function applyOptimizer(
  build: PluginBuild,
  builder: Builder,
  inFull: boolean,
  compile: (build: PluginBuild) => void,
): void {
  const options = build.initialOptions;
  // Compiled code would come on top of what it is to replace.
  if (!options.bundle || options.treeShaking === false || options.ignoreAnnotations) return void compile(build);
  const hooks = createSharedHooks();
  let pass: SecondPass | undefined;

  function note(text: string | undefined): void {
    if (text && options.logLevel !== "silent" && options.logLevel !== "error") console.warn(`[protolane] ${text}`);
  }

  async function plan(): Promise<void> {
    pass = undefined;
    const trial = await hooks.runTrial((plugin) => tryBuild(build, plugin));
    if (!trial) return;
    pass = await optimizeSurveyed(surveyTrial(trial, hooks.loaded, options), builder);
    const output = { includes: (text: string) => trial.output.includes(text), hasModule: () => true };
    note(pass && explain(pass.link, output, inFull));
  }

  function loadEdited(args: OnLoadArgs): OnLoadResult | undefined {
    const id = toId(args.path) + (args.suffix ?? "");
    if (pass && lateId.test(id)) return { contents: pass.load(id), loader: "js", resolveDir: dirname(args.path) };
    const edit = args.with?.type ? undefined : pass?.edits.get(id);
    const { result } = hooks.loaded.get(nameOf(args)) ?? {};
    // A watcher would not notice a change since the trial.
    if (!edit || (!result && readFileSync(args.path, "utf8") !== edit.original)) return undefined;
    const contents = edit.code + (options.sourcemap ? inlineMap(edit, id) : "");
    return { ...result, contents, loader: loaderOf(args, result, options) };
  }

  build.onResolve({ filter: /\.(?:js|proto)$/i }, ({ path, importer }) => {
    const isOurs = pass && isAbsolute(path) && (lateId.test(path) || lateId.test(importer));
    return isOurs ? { path: normalize(path), sideEffects: false } : undefined;
  });
  build.onLoad({ filter: /.*/, namespace: "file" }, loadEdited);
  let hasSaid = false;
  build.onLoad(protoFile, () => {
    if (isFirst || hasSaid) return undefined;
    hasSaid = true;
    note("The build is not optimized. Make protolane its first plugin, or set optimize: false.");
    return undefined;
  });
  compile(hooks.share(build));
  const isFirst = interceptLaterPlugins(build, hooks.share, (last) => last.onStart(plan));
}

/** An edit keeps every line where it was, so a map that the code has already will do. */
function inlineMap({ map, original }: Edit, id: string): string {
  if (!map || original.includes("# sourceMappingURL=")) return "";
  const json = JSON.stringify({ ...map(), sources: [basename(id)], sourcesContent: [original] });
  return `\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(json).toString("base64")}`;
}
