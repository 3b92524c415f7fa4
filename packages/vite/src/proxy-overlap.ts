import { readFileSync } from "node:fs";
import type { Plugin, ResolvedConfig } from "vite";
import { displayPath, isFile, isScript, listProject } from "../../compiler/src/index.ts";
import { forEachHttpServer } from "./http-servers.ts";
import type { SessionOf } from "./session.ts";

const importsHandler = /^[^/*\n]*\b(?:from|import)\s*\(?\s*["']protolane\/server["']/m;
const prefixOption = /\bprefix\s*:\s*["'`]([^"'`]*)["'`]/g;
const testFile = /\.(?:test|spec)\.\w+$/;

/**
 * Warns of the files that serve calls with `createHandler` where the proxy takes them first. It reads their text, since a
 * framework loads a route only when a request reaches it.
 */
export function overlapPlugin(sessionOf: SessionOf, prefix: string | undefined): Plugin {
  function check(files: string[], { logger }: Pick<ResolvedConfig, "logger">): void {
    for (const file of files.filter((file) => isScript(file) && !testFile.test(file) && isFile(file))) {
      const warning = overlapWarning(displayPath(file), readFileSync(file, "utf8"), prefix);
      if (warning) logger.warn(`[protolane] ${warning}`);
    }
  }
  const checkProject = ({ config }: { config: ResolvedConfig }): void =>
    check(listProject(sessionOf(config).compiler.project).files, config);

  return {
    name: "protolane:proxy-overlap",
    apply: "serve",
    configureServer(server) {
      // Not at once: a framework may start more servers than one, and a test runner one that takes no requests.
      forEachHttpServer(server, () => checkProject(server));
    },
    configurePreviewServer: checkProject,
    watchChange(file) {
      check([file], this.environment.config);
    },
  };
}

function overlapWarning(file: string, text: string, prefix: string | undefined): string | undefined {
  if (!importsHandler.test(text)) return undefined;
  const effect = `so they never reach the createHandler in ${file}, and none of its checks run.`;
  if (prefix === undefined) {
    return `"proxy" takes the calls on every path, ${effect} Give the proxy a path of its own, as in prefix: "/backend", or set prefix: "*" if this is meant.`;
  }
  const served = /\bprefix\b/.test(text) ? [...text.matchAll(prefixOption)].map(([, each]) => each) : [""];
  const trimmed = (path: string): string => path.replace(/^\/|\/$/g, "");
  if (!served.map(trimmed).includes(trimmed(prefix))) return undefined;
  return `"proxy" takes the calls under ${JSON.stringify(prefix)}, ${effect} Give one of the two another prefix.`;
}
