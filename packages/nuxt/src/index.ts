import { createSession, declareProject, rollupPlugin } from "../../bundlers/src/index.ts";
import { type CompilerOptions, isProto, loadProject } from "../../compiler/src/index.ts";
import vitePlugin, { type PluginOptions } from "../../vite/src/index.ts";
import type { Nuxt } from "./nuxt.ts";

/** The Vite plugin's options, under `protolane` in nuxt.config.ts. Paths are relative to that file. */
export type ModuleOptions = PluginOptions;

/**
 * Lets a Nuxt app import .proto files, in its pages and under `server/`.
 *
 * ```ts
 * // nuxt.config.ts
 * export default defineNuxtConfig({ modules: ["protolane/nuxt"] });
 * ```
 */
export default function protolane(inlineOptions: ModuleOptions, nuxt: object): void {
  const { options, hook } = nuxt as Nuxt;
  const { rootDir, dev, builder, protolane: stored = {} } = options;
  if (stored === false) return;
  if (typeof stored !== "object") {
    throw new TypeError('"protolane" in nuxt.config takes an object of options, such as { proxy: "localhost:50051" }.');
  }
  if (typeof builder === "string" && /webpack|rspack/.test(builder)) {
    throw new Error(
      `protolane/nuxt needs Nuxt's default builder, Vite. With ${builder}, add protolane/webpack or protolane/rspack instead.`,
    );
  }

  const { proxy, prefix, rest, inspector, optimize, ...given }: ModuleOptions = { ...stored, ...inlineOptions };
  const compilerOptions = withAbsolutePaths(rootDir, given);
  const forVite = vitePlugin({ ...compilerOptions, proxy, prefix, rest, inspector, optimize });

  hook("vite:extend", ({ config }) => {
    config.plugins = [...(config.plugins ?? []), ...forVite];
  });

  hook("nitro:config", (config) => {
    const { rollupConfig = {}, externals = {} } = config;
    const forNitro = rollupPlugin({ ...compilerOptions, root: rootDir, optimize: dev ? false : optimize });
    config.rollupConfig = { ...rollupConfig, plugins: [forNitro, rollupConfig.plugins ?? []].flat() };
    // Nitro leaves a package's files to Node, which cannot load these.
    config.externals = { ...externals, inline: [...(externals.inline ?? []), isProto] };
  });

  // The dev server declares in the background.
  if (dev) return;
  const warn = (text: string): void => console.warn(`[protolane] ${text}`);
  hook("prepare:types", () => declareProject(createSession(rootDir, compilerOptions, warn), warn));
}

/** Nuxt types the key in nuxt.config from this, and from the module's first parameter. */
protolane.getMeta = async (): Promise<{ name: string; configKey: string }> => ({
  name: "protolane",
  configKey: "protolane",
});

/** Vite's root is Nuxt's `app/`, which nobody would expect paths to start from. */
function withAbsolutePaths(rootDir: string, options: CompilerOptions): CompilerOptions {
  const { include, dts } = loadProject(rootDir, options);
  return { ...options, include: options.include && include, dts: options.dts && dts };
}
