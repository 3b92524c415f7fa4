import type { NextConfig } from "next";
import webpackPlugin from "../public/webpack.ts";
import type { Settings } from "./options.ts";
import { usesTurbopack } from "./process.ts";
import { startOnce } from "./start.ts";
import { withOneRuntime } from "./turbopack/bundled.ts";
import { withLoader } from "./turbopack/rules.ts";

/** The app's config, with what both bundlers need. */
export function configure(config: NextConfig, settings: Settings): NextConfig {
  const { app, release, compiler, optimize = true } = settings;
  const { root, isWidened, proxy } = startOnce(config, settings);
  const configured: NextConfig = {
    ...(usesTurbopack() ? withOneRuntime(config, app) : config),
    ...(release.hasTurbopackSettings && {
      turbopack: { ...withLoader(config.turbopack, { app, root }, settings), ...(isWidened && { root }) },
    }),
    webpack(given, context) {
      const own = config.webpack ? config.webpack(given, context) : given;
      const isShipped = !context.dev && !context.isServer;
      // Next itself explains a function that returns nothing.
      own?.plugins?.push(webpackPlugin({ ...compiler, root: app, optimize: isShipped && optimize }));
      return own;
    },
  };
  return proxy?.addTo(configured, release) ?? configured;
}
