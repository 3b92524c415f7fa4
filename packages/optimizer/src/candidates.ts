// Which modules can matter, told from their text, since parsing them all would slow a large build.
import { readFileSync } from "node:fs";
import { installedAs, isFile, memoize } from "../../compiler/src/index.ts";
import type { Host } from "./host.ts";
import { type Packages, pathOf } from "./packages.ts";
import { scriptFile } from "./syntax/parse.ts";

/** Code that may have something to compile, wherever it lies. */
export const plainSign = /@bufbuild\/protobuf|findDetails|\b[A-Z][\w$]*\.typeName\b/;

/** A call's start, up to a capitalised name as its first or second argument. */
const withCapital = /\(\s*(?:[\w$.]+,\s*)?(?:[\w$]+[.(])*_?[A-Z][\w$]*\s*[,)]/.source;

/** The end of any callee but `jsx` and `jsxs`, which every component calls so. Rolldown's filters cannot look behind. */
const calleeEnd = /(?:[^\Wsx]|[$)]|[^x]s|[^s]x)/.source;

/** In an app's own code, a call whose function another file may have passed on. */
export const faintSign = new RegExp(`${calleeEnd}${withCapital}|(?:timestamp|duration)(?:Now|From)`);

const importStatement = /\bimport\s*([^"';]+?)\s*from\s*["']([^"']+)/g;
const faintSigns = new RegExp(`${withCapital}|\\b((?:timestamp|duration)\\w+)`, "g");
const callee = /([\w$]+)(?:\.[\w$]+|\))*$/;

/** The text of a module that may export a helper or a schema of another. */
export type ReadRelay = (id: string) => string | undefined;

export function createRelayReader(packages: Packages, { codeOf }: Host): ReadRelay {
  return memoize((id) => {
    const path = pathOf(id);
    if (!scriptFile.test(path) || !isFile(path)) return undefined;
    if (installedAs(path) && !packages.of(path)?.usesProtobuf) return undefined;
    const text = codeOf ? (codeOf(id) ?? "") : readFileSync(path, "utf8");
    return /@bufbuild\/protobuf|\.proto["']|\bexport\s*[*{]/i.test(text) ? text : undefined;
  });
}

/** Whether such a call's function comes from a module that may pass on a helper. */
export async function callsRelay(code: string, id: string, host: Host, readRelay: ReadRelay): Promise<boolean> {
  let callees: Set<string | undefined> | undefined;
  for (const [, clause, specifier] of code.matchAll(importStatement)) {
    if (/jsx(-dev)?-runtime$/.test(specifier)) continue;
    callees ??= calleesIn(code);
    if (!clause.split(/[^\w$]+/).some((name) => callees?.has(name))) continue;
    const module = await host.resolve(specifier, id);
    if (module && !module.external && readRelay(module.id)) return true;
  }
  return false;
}

/** It looks back from each parenthesis, which is far quicker than trying each name. */
function calleesIn(code: string): Set<string | undefined> {
  const before = (index: number): string =>
    code
      .slice(Math.max(0, index - 200), index)
      .split(" ")
      .pop() as string;
  return new Set(
    [...code.matchAll(faintSigns)].map(({ 1: helper, index }) => helper ?? callee.exec(before(index))?.[1]),
  );
}
