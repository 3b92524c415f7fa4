import type { Plugin, PluginBuild } from "esbuild";

/** What `Bun.build` was given. */
export type BunConfig = { plugins?: Plugin[] } & Record<string, unknown>;

/** A build of esbuild's has none. */
export const bunConfigOf = (build: PluginBuild): BunConfig | undefined => (build as { config?: BunConfig }).config;
