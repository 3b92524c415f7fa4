import { basename } from "node:path";
import { createSession, declareProject, rollupPlugin } from "../../bundlers/src/index.ts";
import { type CompilerOptions, isProto, loadProject, namedImportsFile, walk } from "../../compiler/src/index.ts";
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
    // Nitro leaves protobuf-es outside its bundle, so the optimizer would have nothing to save.
    const forNitro = rollupPlugin({ ...compilerOptions, root: rootDir, optimize: false });
    config.rollupConfig = { ...rollupConfig, plugins: [forNitro, rollupConfig.plugins ?? []].flat() };
    // It would leave a package's .proto files to Node too, which cannot load them.
    config.externals = { ...externals, inline: [...(externals.inline ?? []), isProto] };
  });

  // Nuxt would take such a declaration for a route, a plugin or a file of composables.
  options.ignore.push("**/*.d.proto.ts");

  hook("prepare:types", async ({ references }) => {
    const warn = (text: string): void => console.warn(`[protolane] ${text}`);
    // The dev server declares in the background.
    if (!dev) await declareProject(createSession(rootDir, compilerOptions, warn), warn);
    // The types of `$fetch` bring the files of server/ into the app's check, but not the declarations beside them.
    for (const path of walk(options.serverDir)) if (basename(path) === namedImportsFile) references.push({ path });
  });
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
