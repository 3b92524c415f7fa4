import type { Compiler } from "webpack";

/** In a request or a loader's path, a bare `#` would start a fragment. */
export const escapeHash = (path: string): string => path.replaceAll("#", "\0#");

/** unplugin has just put its rule first. Rspack parses the path of a loader with options twice, each time with another escape. */
export function escapeOwnLoader({ options }: Compiler): void {
  const [entry] = (options.module.rules[0] as { use: { loader: string }[] }).use;
  entry.loader = entry.loader.replaceAll("#", "\0\u200b#");
}
