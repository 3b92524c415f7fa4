import { readFileSync } from "node:fs";
import { displayPath, isFile, isScript } from "../../../compiler/src/index.ts";

const importsHandler = /^[^/*\n]*\b(?:from|import)\s*\(?\s*["']protolane\/server["']/m;
const prefixOption = /\bprefix\s*:\s*["'`]([^"'`]*)["'`]/g;
const testFile = /\.(?:test|spec)\.\w+$/;

/**
 * The warnings for the files that serve calls with `createHandler` where the proxy takes them first. It reads their text, since a
 * framework loads a route only when a request reaches it.
 */
export function overlapWarnings(files: string[], prefix: string | undefined): string[] {
  if (prefix === "*") return [];
  return files
    .filter((file) => isScript(file) && !testFile.test(file) && isFile(file))
    .flatMap((file) => overlapWarning(displayPath(file), readFileSync(file, "utf8"), prefix) ?? []);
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
