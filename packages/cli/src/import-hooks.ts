import { writeSync } from "node:fs";
import type { LoadHook, ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Compiler, Notice } from "../../compiler/src/index.ts";

let compiler: Compiler | undefined;
let notice: Notice | undefined;

/** On demand: a test runner registers the hooks in every process, whether it imports a .proto file or not. */
const loadCompiler = (): Promise<typeof import("../../compiler/src/index.ts")> => import("../../compiler/src/index.ts");

function isProtoUrl(url: string | undefined): boolean {
  return url?.startsWith("file:") === true && /\.proto$/i.test(new URL(url).pathname);
}

export const resolve: ResolveHook = async (specifier, context, next) => {
  // A .proto file outside the project may have no node_modules above it, so its module gets this very package.
  const isRuntime = specifier.startsWith("protolane/") && isProtoUrl(context.parentURL);
  try {
    return await next(specifier, isRuntime ? { ...context, parentURL: import.meta.url } : context);
  } catch (error) {
    if (!specifier.endsWith(".proto")) throw error;
    const { createCompiler, loadProject } = await loadCompiler();
    compiler ??= createCompiler(loadProject("."));
    const path = compiler.findGoogleFile(specifier);
    if (!path) throw error;
    return { url: pathToFileURL(path).href, shortCircuit: true };
  }
};

export const load: LoadHook = async (url, context, next) => {
  if (!isProtoUrl(url)) return next(url, context);
  const { CompileError, createCompiler, createNotice, emitModule, loadProject, warningsOf } = await loadCompiler();
  compiler ??= createCompiler(loadProject("."));
  notice ??= createNotice();
  try {
    const schema = await compiler.compile(fileURLToPath(url));
    notice.add([schema]);
    // Straight to the descriptor: this thread's console is lost if the program exits soon.
    for (const text of [...warningsOf(schema), notice.take()]) if (text) writeSync(2, `[protolane] ${text}\n`);
    const source = emitModule(schema, { module: ({ path }) => pathToFileURL(path).href });
    return { format: "module", source, shortCircuit: true };
  } catch (error) {
    // Node prints every property of an uncaught error, and this one's hold whole files.
    throw error instanceof CompileError ? Object.assign(new Error(error.message), { stack: error.message }) : error;
  }
};
