// The optimizer learns the module graph from a trial build. Other plugins must shape that too, yet not notice it. So their
// hooks are lent to the trial, and the real build gets the answers that they gave there.
import type { OnLoadArgs, OnLoadOptions, OnLoadResult, OnResolveArgs, Plugin, PluginBuild } from "esbuild";

type Args = OnLoadArgs | OnResolveArgs;
type Hook = (args: Args) => unknown;

export interface SharedHooks {
  /** Gives a plugin's `build`, whose hooks are lent too. */
  share(build: PluginBuild): PluginBuild;
  /** Waits for the plugins' `onStart`, and runs the trial with a plugin that has all their hooks. */
  runTrial<T>(trial: (plugin: Plugin) => Promise<T>): Promise<T | undefined>;
  /** The modules of the last trial, by `nameOf`, each with what a plugin loaded for it. */
  loaded: Map<string, { args: OnLoadArgs; result?: OnLoadResult }>;
}

export const nameOf = ({ namespace, path, suffix = "" }: OnLoadArgs): string =>
  namespace === "file" ? path + suffix : `${namespace}:${path}${suffix}`;

export function createSharedHooks(): SharedHooks {
  const lent: { kind: "onResolve" | "onLoad"; options: OnLoadOptions; hook: Hook }[] = [];
  const answers = new Map<string, { pluginData: unknown; result: unknown }>();
  const loaded: SharedHooks["loaded"] = new Map();
  const starting: unknown[] = [];
  let trialBuild: PluginBuild | undefined;
  let hasNativePlugin = false;

  function lend(build: PluginBuild, kind: "onResolve" | "onLoad", options: OnLoadOptions, hook: Hook): void {
    const index = lent.length;
    const keyOf = ({ pluginData: _, ...args }: Args): string => `${index} ${JSON.stringify(args)}`;

    async function inTrial(args: Args): Promise<unknown> {
      const result = (await hook(args)) as OnLoadResult | undefined;
      answers.set(keyOf(args), { pluginData: args.pluginData, result });
      const isLoaded = kind === "onLoad" && result?.contents !== undefined;
      if (isLoaded) loaded.set(nameOf(args as OnLoadArgs), { args: args as OnLoadArgs, result });
      return result;
    }

    function inBuild(args: Args): unknown {
      const answer = answers.get(keyOf(args));
      return answer && answer.pluginData === args.pluginData ? answer.result : hook(args);
    }

    lent.push({ kind, options, hook: inTrial });
    build[kind](options, inBuild as never);
  }

  function setup(build: PluginBuild): void {
    trialBuild = build;
    build.onLoad({ filter: /.*/ }, (args) => void loaded.set(nameOf(args), { args }));
    for (const { kind, options, hook } of lent) build[kind](options, hook as never);
  }

  return {
    loaded,
    share: (build) => ({
      ...build,
      resolve: (path, options) => (trialBuild ?? build).resolve(path, options),
      onResolve: (options, hook) => lend(build, "onResolve", options, hook as Hook),
      onLoad: (options, hook) => lend(build, "onLoad", options, hook as Hook),
      onStart: (hook) =>
        build.onStart(() => {
          const started = hook();
          starting.push(started);
          return started;
        }),
      // Bun's native plugins change code where no script sees it.
      ...("onBeforeParse" in build && {
        onBeforeParse(...args: unknown[]) {
          hasNativePlugin = true;
          return (build.onBeforeParse as (...args: unknown[]) => unknown)(...args);
        },
      }),
    }),
    async runTrial(trial) {
      if (hasNativePlugin) return undefined;
      answers.clear();
      loaded.clear();
      await Promise.allSettled(starting.splice(0));
      return trial({ name: "protolane", setup }).finally(() => {
        trialBuild = undefined;
      });
    },
  };
}
