// Shared files lie outside every repository, and stand in for what a project has no copy of.
import { homedir } from "node:os";
import { dirname, join, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { realPath } from "../files.ts";

/** The import root of Google's common files, which the build puts there. The source and `dist/` are equally deep. */
export const shippedRoot: string = realPath(join(dirname(fileURLToPath(import.meta.url)), "../../../../dist/protos"));

let known: { cache: string; modules: string } | undefined;

/** Where buf keeps the modules that it has downloaded. */
export function bufModulesFolder(env = process.env, platform: string = process.platform): string {
  const usual = platform === "win32" && env.LOCALAPPDATA ? env.LOCALAPPDATA : join(homedir(), ".cache");
  const cache = env.BUF_CACHE_DIR || join(env.XDG_CACHE_HOME || usual, "buf");
  // Asked for every file, so the disk is not.
  if (known?.cache !== cache) known = { cache, modules: join(realFolder(cache), "v3", "modules") };
  return known.modules;
}

/** The real path that a folder has, or will have once it is made. */
function realFolder(folder: string): string {
  const above = dirname(folder);
  return above === folder ? folder : realPath(join(realFolder(above), folder.slice(above.length)));
}

/** A shared file's import root, and a name for it that is the same on every machine. Gives nothing for any other file. */
export function sharedAs(path: string): { packageFolder: string; specifier: string } | undefined {
  const within = (root: string): string[] =>
    path.startsWith(root + sep) ? path.slice(root.length + 1).split(sep) : [];
  const shipped = within(shippedRoot);
  if (shipped.length > 0) return { packageFolder: shippedRoot, specifier: ["protolane", ...shipped].join("/") };

  const modules = bufModulesFolder();
  // <digest>/<registry>/<owner>/<name>/<commit>/files/…
  const cached = within(modules);
  if (cached[5] !== "files") return undefined;
  return { packageFolder: join(modules, ...cached.slice(0, 6)), specifier: cached.toSpliced(5, 1).slice(1).join("/") };
}
