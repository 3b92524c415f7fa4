// A bundler shows a plugin no other's hooks, but it reads each `setup` only when that one's turn has come.
import type { Plugin, PluginBuild } from "esbuild";
import { bunConfigOf } from "./bun-config.ts";

type Intercept = (build: PluginBuild, setup: Plugin["setup"]) => Promise<void>;

/** By a build's options. One plugin may serve many builds, and is as it was in those that are not here. */
const intercepts = new WeakMap<object, Intercept>();
const wrappers = new WeakSet<Plugin["setup"]>();

const optionsOf = (build: PluginBuild): { plugins?: Plugin[] } => bunConfigOf(build) ?? build.initialOptions;

/**
 * Has each later plugin set up on what `share` gives, and calls `done` after the last. It gives false, and does neither,
 * unless protolane is the build's first plugin.
 */
export function interceptLaterPlugins(
  build: PluginBuild,
  share: (build: PluginBuild) => PluginBuild,
  done: (build: PluginBuild) => void,
): boolean {
  const options = optionsOf(build);
  const [first, ...later] = (options.plugins ?? []).filter(Boolean);
  if (first?.name !== "protolane" || !later.every(wrap)) return false;

  let waiting = later.length;
  if (waiting === 0) done(build);
  else intercepts.set(options, intercept);
  return true;

  async function intercept(theirs: PluginBuild, setup: Plugin["setup"]): Promise<void> {
    const isLast = --waiting === 0;
    if (isLast) intercepts.delete(options);
    await setup(share(theirs));
    if (isLast) done(theirs);
  }
}

function wrap(plugin: Plugin): boolean {
  const { setup } = plugin;
  if (typeof setup !== "function" || wrappers.has(setup)) return wrappers.has(setup);

  function wrapper(this: unknown, build: PluginBuild): void | Promise<void> {
    const intercept = intercepts.get(optionsOf(build));
    return intercept ? intercept(build, setup.bind(this)) : setup.call(this, build);
  }
  wrappers.add(wrapper);
  return Reflect.set(plugin, "setup", wrapper);
}
