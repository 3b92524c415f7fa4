import type { NextConfig } from "next";
import { configure } from "../next/configure.ts";
import { checkConfig, checkNextOptions, type NextOptions } from "../next/options.ts";
import { findAppFolder } from "../next/process.ts";

export type { NextOptions };

type ConfigFunction<Result> = (phase: string, context: { defaultConfig: NextConfig }) => Result;

/**
 * Lets a Next.js app import .proto files, with Turbopack and with webpack. It gives the kind of config that it is given.
 *
 * ```ts
 * // next.config.ts
 * import protolane from "protolane/next";
 *
 * export default protolane({ reactStrictMode: true }, { proxy: "localhost:50051" });
 * ```
 */
export default function protolane(config?: NextConfig, options?: NextOptions): NextConfig;
export default function protolane(
  config: ConfigFunction<NextConfig | Promise<NextConfig>>,
  options?: NextOptions,
): ConfigFunction<Promise<NextConfig>>;
export default function protolane(config: Promise<NextConfig>, options?: NextOptions): Promise<NextConfig>;
export default function protolane(config: unknown = {}, options: NextOptions = {}): unknown {
  const settings = checkNextOptions(options, findAppFolder());
  const wrap = (given: unknown): NextConfig => configure(checkConfig(given), settings);
  if (typeof config === "function") return async (...args: unknown[]) => wrap(await config(...args));
  return config instanceof Promise ? config.then(wrap) : wrap(config);
}

// What Node gives to `require`. Code that was compiled to CommonJS, as next.config.ts is, looks for `default` on that.
Object.assign(protolane, { default: protolane });

export { protolane as "module.exports" };
