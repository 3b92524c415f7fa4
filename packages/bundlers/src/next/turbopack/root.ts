import { createRequire } from "node:module";
import { homedir } from "node:os";
import { join, resolve } from "node:path";
import type { NextConfig } from "next";
import {
  ancestors,
  displayPath,
  installedAs,
  isInside,
  realPath,
  relativePath,
} from "../../../../compiler/src/index.ts";
import { listAppImports } from "../../app-imports.ts";
import type { Session } from "../../session.ts";
import { warn } from "../process.ts";

/** The folder beyond which Turbopack reads nothing, if the config is left as it is. */
export function rootOf(config: NextConfig, app: string): string {
  const given = givenRoot(config) || process.env.NEXT_PRIVATE_OUTPUT_TRACE_ROOT;
  if (given) return realPath(resolve(given));
  try {
    // Its rules differ from release to release, and a config cannot ask for the outcome.
    const next = createRequire(join(app, "next.config.js"))("next/dist/lib/find-root");
    return next.findRootDirAndLockFiles(app).rootDir;
  } catch {
    // Too narrow a root is safe: the files beyond it only take a longer way.
    return app;
  }
}

/**
 * Next stops at the topmost lock file, which in a repository of Go or Java is the app's own. This gives a root that also
 * has the .proto files which the app imports, or says what to set where that is not ours to decide.
 */
export function widenRoot(config: NextConfig, root: string, session: Session): string {
  const imports = listAppImports(session);
  const beyond = imports.filter(({ via, path }) => via !== "package" && !installedAs(path) && !isInside(root, path));
  const wider = ancestors(root).find((above) => beyond.every(({ path }) => isInside(above, path)));
  if (beyond.length === 0 || !wider) return root;
  // The root also decides where a standalone build puts its server, and how much is watched.
  if (!givenRoot(config) && config.output !== "standalone" && !isInside(wider, homedir())) return wider;
  const [{ importer, path }] = beyond;
  const option = config.outputFileTracingRoot ? "outputFileTracingRoot" : "turbopack.root";
  warn(
    `${displayPath(importer)} imports ${displayPath(path)}, and Turbopack reads nothing outside ${root}. ` +
      `In Next's config, set ${option} to path.resolve(${JSON.stringify(relativePath(process.cwd(), wider))}).`,
  );
  return root;
}

/** Older releases build in a process of their own, which reads the config again and must come to the same root. */
export function handDownRoot(app: string, root: string): void {
  process.env.PROTOLANE_TURBOPACK_ROOT = JSON.stringify({ [app]: root });
}

export function inheritedRoot(app: string): string | undefined {
  return JSON.parse(process.env.PROTOLANE_TURBOPACK_ROOT ?? "{}")[app];
}

function givenRoot(config: NextConfig): string | undefined {
  return config.outputFileTracingRoot || config.turbopack?.root;
}
