import { existsSync } from "node:fs";
import module, { type LoadFnOutput, type ResolveFnOutput } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { askLoader } from "./blocking.ts";
import { googleName, isProtoUrl } from "./shared.ts";

type Context = { importAttributes?: { type?: string } };
type Hook<Output> = (subject: string, context: Context, next: (subject: string, context: Context) => Output) => Output;
type RegisterHooks = (hooks: { resolve: Hook<ResolveFnOutput>; load: Hook<LoadFnOutput> }) => void;

/** Deno takes any other file of a CommonJS package for CommonJS, and reads that without asking the hook. */
const suffix = ".protolane.mjs";

export function registerInDeno(): void {
  const { registerHooks } = module as { registerHooks?: RegisterHooks };
  if (!registerHooks) {
    throw new Error("This Deno has no import hooks. Upgrade to 2.9, or use `protolane generate` instead.");
  }
  registerHooks({ resolve, load });
}

const resolve: Hook<ResolveFnOutput> = (specifier, context, next) => {
  if (context.importAttributes?.type) return next(specifier, context);
  const resolved = googleName.test(specifier) ? resolveGoogle(specifier, context, next) : next(specifier, context);
  if (!isProtoUrl(resolved.url)) return resolved;
  return { url: pathToFileURL(fileURLToPath(resolved.url) + suffix).href, shortCircuit: true };
};

/** An import map or a package comes first. Deno takes a name that it does not know for a relative path. */
const resolveGoogle: Hook<ResolveFnOutput> = (specifier, context, next) => {
  const usual = next(specifier, context);
  if (usual.url.startsWith("file:") && existsSync(new URL(usual.url))) return usual;
  const path = askLoader("findGoogleFile", specifier);
  return path ? { url: pathToFileURL(path).href } : usual;
};

const load: Hook<LoadFnOutput> = (url, context, next) => {
  if (!url.endsWith(suffix)) return next(url, context);
  const source = askLoader("loadModule", fileURLToPath(url.slice(0, -suffix.length)));
  return { format: "module", source, shortCircuit: true };
};
