import type { Plugin, ResolvedConfig } from "vite";
import { overlapWarnings } from "../../bundlers/src/index.ts";
import { listProject } from "../../compiler/src/index.ts";
import { forEachHttpServer } from "./http-servers.ts";
import type { SessionOf } from "./session.ts";

/** Warns of the files that serve calls where the proxy takes them first. */
export function overlapPlugin(sessionOf: SessionOf, prefix: string | undefined): Plugin {
  function check(files: string[], { logger }: Pick<ResolvedConfig, "logger">): void {
    for (const warning of overlapWarnings(files, prefix)) logger.warn(`[protolane] ${warning}`);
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
