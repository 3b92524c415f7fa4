// Turbopack cannot see all that a module is made from: files beyond its root, a new file that takes over an import, or
// another release of protolane. So every module also depends on a stamp, which the main process renews. The loaders then run
// again, and Turbopack redoes the rest only for a module whose text has changed.
import { randomUUID } from "node:crypto";
import { appendFileSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { type Compiler, isFile, isInside } from "../../../../compiler/src/index.ts";
import type { Folders } from "./address.ts";

export const stampOf = (app: string): string => join(app, "node_modules/.cache/protolane/stamp");

/** The file in which loaders tell the main process what they were asked for, such as by a package of the workspace. */
export const loadLogOf = (app: string): string => join(dirname(stampOf(app)), "loaded");

/** Each command starts with this, so that no module comes from Turbopack's cache on disk unchecked. */
export function renewStamp(app: string): void {
  mkdirSync(dirname(stampOf(app)), { recursive: true });
  writeFileSync(stampOf(app), randomUUID());
}

export function logLoad(app: string, path: string): void {
  if (loadedFiles(app).includes(path)) return;
  mkdirSync(dirname(loadLogOf(app)), { recursive: true });
  appendFileSync(loadLogOf(app), `${path}\0`);
}

export function loadedFiles(app: string): string[] {
  return isFile(loadLogOf(app)) ? readFileSync(loadLogOf(app), "utf8").split("\0").slice(0, -1) : [];
}

/** Gives a function that renews the stamp if these files have changed in a way that Turbopack cannot see. */
export function createStampKeeper(compiler: Compiler, { app, root }: Folders): (paths: string[]) => void {
  rmSync(loadLogOf(app), { force: true });
  let last: string | undefined;
  return (paths) => {
    const inputs = paths.map((path) => compiler.inputsOf(path).files);
    const beyond = [...new Set(inputs.flat())].filter((path) => !isInside(root, path) && isFile(path));
    const state = JSON.stringify([compiler.project, inputs, beyond.map((path) => readFileSync(path, "latin1"))]);
    if (last !== undefined && state !== last) renewStamp(app);
    last = state;
  };
}
