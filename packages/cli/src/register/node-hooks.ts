import type { LoadHook, ResolveHook } from "node:module";
import { fileURLToPath, pathToFileURL } from "node:url";
import { bareError, isProtoUrl } from "./shared.ts";

/** On demand: a test runner registers the hooks in every process, whether it imports a .proto file or not. */
const importLoader = (): Promise<typeof import("./loader.ts")> => import("./loader.ts");

export const resolve: ResolveHook = async (specifier, context, next) => {
  try {
    return await next(specifier, context);
  } catch (error) {
    const path = specifier.endsWith(".proto") && (await importLoader()).findGoogleFile(specifier);
    if (!path) throw error;
    return { url: pathToFileURL(path).href, shortCircuit: true };
  }
};

export const load: LoadHook = async (url, context, next) => {
  if (!isProtoUrl(url)) return next(url, context);
  const { loadModule } = await importLoader();
  const source = await loadModule(fileURLToPath(url)).catch(({ message }) => Promise.reject(bareError(message)));
  return { format: "module", source, shortCircuit: true };
};
