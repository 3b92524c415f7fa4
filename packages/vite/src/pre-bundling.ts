import { dirname, isAbsolute, resolve } from "node:path";
import { type DepOptimizationOptions, normalizePath } from "vite";

const name = "protolane:leave-proto-files";
const filter = /\.proto$/i;

/** Vite's optimizer bundles dependencies without our plugin. So one that imports a .proto file keeps that import. */
export function leaveProtoFiles(usesRolldown: boolean): DepOptimizationOptions {
  const locate = (id: string, importer = ""): string =>
    id.startsWith(".") && isAbsolute(importer) ? normalizePath(resolve(dirname(importer), id)) : id;

  if (usesRolldown) {
    const handler = (id: string, importer?: string): { id: string; external: "absolute" } => ({
      id: locate(id, importer),
      external: "absolute",
    });
    return { rolldownOptions: { plugins: [{ name, resolveId: { filter: { id: filter }, handler } }] } };
  }
  // Before Vite 8.
  const setup = (build: {
    onResolve(options: object, callback: (args: { path: string; importer: string }) => object): void;
  }): void => build.onResolve({ filter }, ({ path, importer }) => ({ path: locate(path, importer), external: true }));
  return { esbuildOptions: { plugins: [{ name, setup }] } };
}
