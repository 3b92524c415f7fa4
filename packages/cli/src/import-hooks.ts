import { writeSync } from "node:fs";
import type { LoadHook, ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Compiler } from "../../compiler/src/index.ts";

let compiler: Compiler | undefined;

function isProtoUrl(url: string | undefined): boolean {
  return url?.startsWith("file:") === true && new URL(url).pathname.endsWith(".proto");
}

/** A .proto file outside the project may have no node_modules above it, so its module gets this very package. */
export const resolve: ResolveHook = (specifier, context, next) => {
  const isRuntime = specifier.startsWith("protolane/") && isProtoUrl(context.parentURL);
  return next(specifier, isRuntime ? { ...context, parentURL: import.meta.url } : context);
};

export const load: LoadHook = async (url, context, next) => {
  if (!isProtoUrl(url)) return next(url, context);
  // On demand: a test runner registers the hooks in every process, whether it imports a .proto file or not.
  const { CompileError, createCompiler, emitModule, loadProject, warningsOf } = await import(
    "../../compiler/src/index.ts"
  );
  compiler ??= createCompiler(loadProject("."));
  try {
    const schema = await compiler.compile(fileURLToPath(url));
    // Straight to the descriptor: this thread's console is lost if the program exits soon.
    for (const warning of warningsOf(schema)) writeSync(2, `[protolane] ${warning}\n`);
    const source = emitModule(schema, { module: ({ path }) => pathToFileURL(path).href });
    return { format: "module", source, shortCircuit: true };
  } catch (error) {
    // Node prints every property of an uncaught error, and this one's hold whole files.
    throw error instanceof CompileError ? Object.assign(new Error(error.message), { stack: error.message }) : error;
  }
};
