import type { NextConfig } from "next";
import type { CompilerOptions } from "../../../compiler/src/index.ts";
import type { Backends } from "../../../gateway/src/index.ts";
import { checkOptions, type PluginOptions } from "../options.ts";
import { checkProxyOptions } from "../proxy/options.ts";
import { usesTurbopack } from "./process.ts";
import { type Release, releaseOf } from "./release.ts";

/** These override the options under `"protolane"` in package.json. Paths are relative to the folder of Next's config. */
export interface NextOptions extends CompilerOptions {
  /**
   * The gRPC server that `next dev` forwards calls to, such as `"localhost:50051"`, or a map from service patterns to
   * servers. By default nothing is forwarded, and a build never forwards anything.
   */
  proxy?: Backends;
  /** The one path under which `proxy` takes calls, such as `"/api"`. It includes any `basePath`. Default: `"*"`, for any. */
  prefix?: string;
  /** Whether `proxy` also serves the routes of `google.api.http` options, as REST. It needs a `prefix`. Default: `false`. */
  rest?: boolean;
  /**
   * Whether `next build --webpack` compiles calls of protobuf-es, such as `create(PointSchema)`, so that they need no
   * descriptors. `"explain"` also lists the lines that still keep some. Default: `true`. Turbopack cannot do this.
   */
  optimize?: PluginOptions["optimize"];
}

/** The options, checked, and sorted by who takes them. */
export interface Settings {
  app: string;
  release: Release;
  compiler: CompilerOptions;
  optimize: NextOptions["optimize"];
  proxy?: ProxySettings;
}

export interface ProxySettings {
  backend: Backends;
  prefix?: string;
  rest: boolean;
}

const ownNames = ["include", "int64", "dts", "strictImports", "proxy", "prefix", "rest", "optimize"];

export function checkNextOptions(options: NextOptions, app: string): Settings {
  if (!isObject(options)) {
    throw new TypeError('The second argument of protolane is an object of options, such as { include: ["proto"] }.');
  }
  const {
    proxy,
    prefix,
    rest = false,
    optimize,
    inspector,
    ...compiler
  }: NextOptions & { inspector?: unknown } = options;
  if (inspector) {
    throw new TypeError(`The option "inspector" needs Vite's dev server. Leave it out in Next.`);
  }
  const unknown = Object.keys(compiler).find((name) => !ownNames.includes(name));
  if (unknown) {
    throw new TypeError(
      `Unknown option "${unknown}" given to protolane. The options are ${ownNames.join(", ")}. Next's own go in the first argument.`,
    );
  }
  checkOptions({ optimize });
  if (optimize && usesTurbopack()) {
    throw new TypeError(
      'The option "optimize" needs the whole module graph, which Turbopack shows to no plugin. Leave it out, or run Next with --webpack.',
    );
  }
  const release = releaseOf(app);
  if (usesTurbopack() && !release.hasTurbopackSettings) {
    throw new TypeError("With Turbopack, protolane needs Next 15.3 or later. Upgrade Next, or run it without --turbo.");
  }
  checkProxyOptions({ proxy, prefix, rest });
  if (rest && /^[*/]?$/.test(prefix ?? "")) {
    throw new TypeError('In Next, the option "rest" needs a "prefix" such as "/api", to tell its routes from pages.');
  }
  return { app, release, compiler, optimize, proxy: proxy === undefined ? proxy : { backend: proxy, prefix, rest } };
}

export function checkConfig(config: unknown): NextConfig {
  const usage = 'as in protolane(nextConfig, { proxy: "localhost:50051" })';
  if (!isObject(config)) throw new TypeError(`protolane takes Next's config as an object or a function, ${usage}.`);
  const misplaced = ownNames.find((name) => name in config);
  if (misplaced)
    throw new TypeError(`"${misplaced}" is an option of protolane. It goes in the second argument, ${usage}.`);
  return config;
}

function isObject(value: unknown): value is object {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
