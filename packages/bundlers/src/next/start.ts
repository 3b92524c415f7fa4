import { execFileSync } from "node:child_process";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import type { NextConfig } from "next";
import { loadProject } from "../../../compiler/src/index.ts";
import { createSession } from "../session.ts";
import type { Settings } from "./options.ts";
import { findCommand, usesTurbopack, warn } from "./process.ts";
import { createProxy, type DevProxy } from "./proxy.ts";
import { handDownRoot, inheritedRoot, rootOf, widenRoot } from "./turbopack/root.ts";
import { renewStamp } from "./turbopack/stamp.ts";
import { watchProject } from "./watch.ts";

interface Started {
  /** The folder beyond which Turbopack reads nothing. */
  root: string;
  /** Whether that is our choice, which Next has to be told. */
  isWidened?: boolean;
  proxy?: DevProxy;
}

const started = new Map<string, Started>();

/** Does what the running command needs beside a config. Next may read that more than once. */
export function startOnce(config: NextConfig, settings: Settings): Started {
  const key = JSON.stringify(settings);
  if (!started.has(key)) started.set(key, start(config, settings));
  return started.get(key) as Started;
}

function start(config: NextConfig, settings: Settings): Started {
  const { app, compiler } = settings;
  const command = findCommand();
  const usualRoot = rootOf(config, app);
  if (command === "other") {
    // A server in production may have been deployed without the folders that the options name.
    if (process.env.NODE_ENV !== "production") loadProject(app, compiler);
    const root = inheritedRoot(app) ?? usualRoot;
    return { root, isWidened: root !== usualRoot };
  }

  const session = createSession(app, compiler, warn);
  const root = usesTurbopack() && command !== "typegen" ? widenRoot(config, usualRoot, session) : usualRoot;
  const isWidened = root !== usualRoot;
  if (isWidened) handDownRoot(app, root);
  if (command !== "typegen" && usesTurbopack()) renewStamp(app);
  if (command !== "dev") {
    // The type check needs the declarations, and a config that is an object cannot make Next wait in any other way.
    const program = join(dirname(fileURLToPath(import.meta.url)), "declare.js");
    execFileSync(process.execPath, [program, JSON.stringify({ app, compiler, command })], { stdio: "inherit" });
    return { root, isWidened };
  }
  const proxy = settings.proxy && createProxy(settings.proxy, config, session);
  void watchProject(session, { app, root }, () => proxy?.projectChanged());
  return { root, isWidened, proxy };
}
