import type { Metafile, Plugin, PluginBuild } from "esbuild";
import { type BunConfig, bunConfigOf } from "./bun-config.ts";

/** A build that has written nothing. */
export interface Trial {
  metafile: Metafile;
  /** All of its scripts. */
  output: string;
  /** Whether the code outside the bundle can get at what an entry exports. */
  showsExports: boolean;
  isForBrowser: boolean;
}

interface BunResult {
  success: boolean;
  metafile?: Metafile;
  outputs: { path: string; text(): Promise<string> }[];
}

declare const Bun: { build(config: object): Promise<BunResult> };

/** Without splitting, the only entries are the app's own. */
const quiet = { metafile: true, splitting: false, sourcemap: false };
const script = /\.[cm]?js$/;

/** Builds with the same options and one plugin. It gives nothing if that fails, since the real build will say why. */
export function tryBuild(build: PluginBuild, plugin: Plugin): Promise<Trial | undefined> {
  const config = bunConfigOf(build);
  const trial = config ? tryInBun(config, plugin) : tryInEsbuild(build, plugin);
  return trial.catch(() => undefined);
}

async function tryInEsbuild({ esbuild, initialOptions: options }: PluginBuild, plugin: Plugin): Promise<Trial> {
  const { metafile, outputFiles = [] } = await esbuild.build({
    ...options,
    ...quiet,
    plugins: [plugin],
    write: false,
    logLevel: "silent",
  });
  const { platform = "browser", format = platform === "browser" ? "iife" : "esm", globalName } = options;
  const scripts = outputFiles.filter(({ path }) => script.test(path) || path === "<stdout>");
  return {
    metafile: metafile as Metafile,
    output: scripts.map(({ text }) => text).join("\n"),
    showsExports: format !== "iife" || !!globalName,
    isForBrowser: platform === "browser",
  };
}

async function tryInBun(config: BunConfig, plugin: Plugin): Promise<Trial | undefined> {
  const { outdir: _, compile, bytecode, target = compile || bytecode ? "bun" : "browser", ...rest } = config;
  // Files in memory would be taken for those on disk.
  if (rest.files) return undefined;
  const { success, metafile, outputs } = await Bun.build({
    ...rest,
    ...quiet,
    target,
    plugins: [plugin],
    throw: false,
  });
  if (!success || !metafile) return undefined;
  const texts = await Promise.all(outputs.filter(({ path }) => script.test(path)).map((file) => file.text()));
  return {
    metafile,
    output: texts.join("\n"),
    showsExports: rest.format !== "iife",
    isForBrowser: target === "browser",
  };
}
