import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname } from "node:path";
import { askLoader } from "./blocking.ts";
import { googleName } from "./shared.ts";

type Filter = { filter: RegExp };
interface Builder {
  onResolve(filter: Filter, resolve: (args: { path: string; importer: string }) => { path: string } | undefined): void;
  onLoad(filter: Filter, load: (args: { path: string }) => { contents: string; loader: "js" }): void;
}
declare const Bun: {
  plugin(plugin: { name: string; setup(builder: Builder): void }): void;
  resolveSync(specifier: string, folder: string): string;
};

const require = createRequire(import.meta.url);

export function registerInBun(): void {
  Bun.plugin({
    name: "protolane/register",
    setup(builder) {
      builder.onResolve({ filter: googleName }, (args) => {
        const path = !isAskingBun && (askBun(args.path, args.importer) ?? askLoader("findGoogleFile", args.path));
        return path ? { path } : undefined;
      });
      builder.onLoad({ filter: /\.proto$/i }, ({ path }) => ({ contents: load(path), loader: "js" }));
    },
  });
}

function load(path: string): string {
  try {
    return askLoader("loadModule", path);
  } finally {
    askLoader("sourcesOf", path).forEach(watch);
  }
}

/** `--watch` and `--hot` follow only the files that Bun has read itself. */
function watch(path: string): void {
  // Bun can name no file that has a question mark in its path.
  if (!path.includes("?") && existsSync(path)) require(`${path}?raw`);
}

let isAskingBun = false;

/** tsconfig.json's `paths` or a package comes first. Bun passes the question to its plugins, this one included. */
function askBun(specifier: string, importer: string): string | undefined {
  isAskingBun = true;
  try {
    return Bun.resolveSync(specifier, dirname(importer));
  } catch {
    return undefined;
  } finally {
    isAskingBun = false;
  }
}
