// What Next does not tell a config.
import { dirname } from "node:path";
import { fileURLToPath } from "node:url";
import { printable, realPath } from "../../../compiler/src/index.ts";

/** The folder of the next.config file that is calling. After `next build apps/web`, that is not the working folder. */
export function findAppFolder(): string {
  const { prepareStackTrace, stackTraceLimit } = Error;
  try {
    Error.stackTraceLimit = Infinity;
    Error.prepareStackTrace = (_, sites) => sites.map((site) => site.getFileName());
    const files = new Error().stack as unknown as (string | undefined)[];
    // The outermost, since an app's config may build on that of a shared package.
    const config = files.findLast((file) => /[\\/]next\.config\.[\w.]+(?:\?.*)?$/.test(file ?? ""));
    return realPath(config ? dirname(config.startsWith("file:") ? fileURLToPath(config) : config) : process.cwd());
  } finally {
    Object.assign(Error, { prepareStackTrace, stackTraceLimit });
  }
}

/** Why the config is being read. Next names its phase only to a function, and other wrappers take only objects. */
export function findCommand(): "dev" | "build" | "typegen" | "other" {
  const { env, argv } = process;
  // The second is all that tells before Next 16.2, and a custom server has only the first.
  if (env.__NEXT_DEV_SERVER || env.NEXT_PRIVATE_WORKER) return "dev";
  if (argv[2] === "typegen") return "typegen";
  return /^(?:build|(?:experimental-)?analyze)$/.test(argv[2]) ? "build" : "other";
}

export function usesTurbopack(): boolean {
  return !!process.env.TURBOPACK && !process.env.NEXT_RSPACK;
}

export function warn(text: string): void {
  console.warn(`[protolane] ${printable(text)}`);
}
